/** Ties the names in captions and cards to their objects in the pictures. The core gives each name a key. */

import type { Child } from "../dom";
import { isSame } from "./focus";

const nameAt = ({ target }: Event): string | undefined =>
  (target as Element).closest("[data-name]")?.getAttribute("data-name") ?? undefined;

export class NameFocus {
  /** The keys of the names that the reader is pointing at. */
  keys: string[] = [];
  readonly #listeners: (() => void)[] = [];

  constructor(readonly root: HTMLElement) {
    const enter = (event: Event): void => {
      const key = nameAt(event);
      if (key !== undefined) this.point([key]);
    };
    const leave = (event: Event): void => {
      if (nameAt(event) !== undefined) this.point([]);
    };
    for (const type of ["pointerover", "focusin"]) root.addEventListener(type, enter);
    for (const type of ["pointerout", "focusout"]) root.addEventListener(type, leave);
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  point(keys: string[]): void {
    if (isSame(keys, this.keys)) return;
    this.keys = keys;
    for (const name of this.root.querySelectorAll("[data-name]"))
      name.classList.toggle("lit", keys.includes(name.getAttribute("data-name") ?? ""));
    for (const listener of this.#listeners) listener();
  }
}

/** Moves the focus out of a box whose contents are about to go, so that the widget keeps the keyboard. */
export function releaseFocus(box: HTMLElement): void {
  if (box.matches(":focus-within")) box.closest<HTMLElement>(".root")?.focus({ preventScroll: true });
}

/** Fills a box with words whose names and terms take the focus. Only a name's first mention is a tab stop. */
export function showWords(box: HTMLElement, words: Child[]): void {
  releaseFocus(box);
  // A name that goes away under the pointer is never left, and would stay lit.
  box.querySelector("[data-name].lit:hover")?.dispatchEvent(new Event("pointerout", { bubbles: true }));
  box.replaceChildren(...words);
  const mentioned = new Set<string | null>();
  for (const name of box.querySelectorAll("[data-name]")) {
    const key = name.getAttribute("data-name");
    name.setAttribute("part", "name");
    name.setAttribute("tabindex", mentioned.has(key) ? "-1" : "0");
    mentioned.add(key);
  }
  for (const term of box.querySelectorAll("dfn")) {
    term.dataset.meaning = term.title;
    term.removeAttribute("title");
    Object.assign(term, { role: "button", tabIndex: 0, ariaExpanded: "false" });
  }
}
