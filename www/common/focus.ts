/** The cosets that the views of one widget mark together. */

import type { Coset, Polygon, Split } from "#core";
import { core } from "../core/guarded";

/** For the plain data that the core gives, in which equal things have equal fields. */
export function isSame<T>(a: T | undefined, b: T | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export class CosetFocus {
  pointed: Coset | undefined;
  #place: { polygon: Polygon; chapter: number; split?: Split } | undefined;
  readonly #listeners: (() => void)[] = [];

  /** `visit` goes to the frame that finds a coset's sum, if one does. */
  constructor(readonly visit: (coset: Coset) => void) {}

  /** What the construction's present chapter splits. It is worked out only if a view asks. */
  get present(): Split | undefined {
    const place = this.#place;
    return place && (place.split ??= core.splitOf(place.polygon, place.chapter));
  }

  /** Calls back whenever `present` or `pointed` changes. */
  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  point(coset: Coset | undefined): void {
    if (isSame(coset, this.pointed)) return;
    this.pointed = coset;
    for (const listener of this.#listeners) listener();
  }

  setChapter(polygon: Polygon | undefined, chapter = 0): void {
    if (polygon === this.#place?.polygon && chapter === this.#place?.chapter) return;
    this.#place = polygon && { polygon, chapter };
    for (const listener of this.#listeners) listener();
  }

  /** Lets go of the polygon, and tells nobody. */
  forget(): void {
    this.pointed = this.#place = undefined;
  }

  /** Makes a node point at a coset while it has the pointer or the focus. */
  link(node: HTMLElement, coset: Coset): void {
    for (const type of ["pointermove", "focus"]) node.addEventListener(type, () => this.point(coset));
    for (const type of ["pointerleave", "blur"]) node.addEventListener(type, () => this.point(undefined));
  }
}
