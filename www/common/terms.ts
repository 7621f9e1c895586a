/** The note that gives a term's meaning, beside the term. */

import { html } from "../dom";

/** Between the note and the term, and between the note and the widget's edge, in pixels. */
const GAP = 8;

export class TermNote {
  readonly #element = html("div", { class: "term-note", role: "status" });
  #term: HTMLElement | undefined;

  constructor(readonly root: HTMLElement) {
    const termAt = ({ target }: Event): HTMLElement | null => (target as Element).closest("dfn[data-meaning]");
    root.addEventListener("click", (event) => this.#toggle(termAt(event)));
    root.addEventListener("focusout", (event) => {
      if (event.target === this.#term) this.close();
    });
    root.addEventListener("keydown", (event) => {
      const term = termAt(event);
      if (term && (event.key === "Enter" || event.key === " ")) this.#toggle(term);
      else if (this.#term && event.key === "Escape") this.close();
      else return;
      event.preventDefault();
      event.stopPropagation();
    });
    root.append(this.#element);
  }

  close(): void {
    if (this.#term) this.#term.ariaExpanded = "false";
    this.#term = undefined;
    this.#element.textContent = "";
  }

  #toggle(term: HTMLElement | null): void {
    const wasOpen = term === this.#term;
    this.close();
    if (!term || wasOpen) return;
    this.#term = term;
    term.ariaExpanded = "true";
    this.#element.textContent = term.dataset.meaning ?? "";
    this.#place(term);
  }

  /** Above the term, where the picture is, so that the rest of the sentence can still be read. */
  #place(term: HTMLElement): void {
    const { root } = this;
    const { style } = this.#element;
    const outer = root.getBoundingClientRect();
    const inner = term.getBoundingClientRect();
    const scale = outer.width / root.offsetWidth;
    style.left = "0";
    const left = Math.min((inner.left - outer.left) / scale - GAP, root.clientWidth - this.#element.offsetWidth - GAP);
    const top = (inner.top - outer.top) / scale + root.scrollTop - this.#element.offsetHeight - GAP;
    style.left = `${String(Math.max(GAP, left))}px`;
    style.top = `${String(Math.max(GAP, top))}px`;
  }
}
