/** What all the parts of one widget share: a styled root, a theme, the canvases, and the coset being pointed at. */

import type { Coset, Split } from "#core";
import { html } from "../dom";
import type { Screen } from "../player/screen";
import styles from "../styles/element.css";
import { Theme } from "./theme";

export function isSameCoset(a: Coset | undefined, b: Coset | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

let sheet: CSSStyleSheet | undefined;

export class Surroundings {
  readonly root = html("div", { class: "root" });
  readonly screens: Screen[] = [];
  readonly theme = new Theme(this.root, () => this.paint());
  /** The coset that the present chapter splits, and its halves. */
  present: Split | undefined;
  pointed: Coset | undefined;
  /** Goes to the chapter of a coset, if it has one. */
  visit: (coset: Coset) => void = () => undefined;
  readonly #listeners: (() => void)[] = [];

  constructor(host: HTMLElement) {
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(styles);
    const shadow = host.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    this.root.append(...this.theme.inkProbes);
    shadow.append(this.theme.hostProbe, this.root);
  }

  readonly paint = (): void => {
    for (const screen of this.screens) screen.paint();
  };

  /** Keeps the canvases sharp, and light in print, until `signal` is aborted. */
  watch(signal: AbortSignal): void {
    // No observer reports a change of transform. Slide decks make theirs when the window is resized.
    addEventListener("resize", () => requestAnimationFrame(this.paint), { signal });
    const watchDensity = (): void => {
      const query = matchMedia(`(resolution: ${String(devicePixelRatio)}dppx)`);
      query.addEventListener("change", this.paint, { signal, once: true });
      query.addEventListener("change", watchDensity, { signal, once: true });
    };
    watchDensity();
    const watchPrinting = ({ type }: Event): void => {
      this.theme.setPrinting(type === "beforeprint");
      this.paint();
    };
    for (const type of ["beforeprint", "afterprint"]) addEventListener(type, watchPrinting, { signal });
  }

  /** Calls back whenever `present` or `pointed` changes. */
  onFocus(listener: () => void): void {
    this.#listeners.push(listener);
  }

  point(coset: Coset | undefined): void {
    if (isSameCoset(coset, this.pointed)) return;
    this.pointed = coset;
    for (const listener of this.#listeners) listener();
  }

  setPresent(split: Split | undefined): void {
    if (isSameCoset(split?.whole, this.present?.whole)) return;
    this.present = split;
    for (const listener of this.#listeners) listener();
  }

  /** Makes a node point at a coset while it has the pointer or the focus. */
  link(node: HTMLElement, coset: () => Coset | undefined): void {
    for (const type of ["pointermove", "focus"]) node.addEventListener(type, () => this.point(coset()));
    for (const type of ["pointerleave", "blur"]) node.addEventListener(type, () => this.point(undefined));
  }
}
