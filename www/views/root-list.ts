/** For an author's construction, the tower is a list of the square roots that it takes. */

import type { RootList as Roots } from "#core";
import type { Language } from "../core/language";
import { button, html, named, reveal } from "../dom";

export class RootList {
  readonly elements: HTMLElement[];
  readonly #cards: { frame: number; node: HTMLElement }[];

  constructor(language: Language, { introduction, entries }: Roots, visit: (frame: number) => void) {
    this.#cards = entries.map(({ equation, place, frame }, number) => {
      const node = button(
        { class: "card", tabindex: number === 0 ? 0 : -1 },
        () => visit(frame),
        html("span", { class: "equation" }, ...language.typeset(equation)),
        html("span", { class: "meaning" }, ...language.typeset(place)),
      );
      return { frame, node: named(node) };
    });
    this.elements = [
      html("h2", {}, language.say("The square roots of this construction")),
      html("p", { class: "note" }, language.text(introduction)),
      html("div", { class: "cards" }, ...this.#cards.map(({ node }) => node)),
    ];
  }

  /** Marks the last root that has been taken by a frame, and dims those to come. */
  follow(frame: number, pane: HTMLElement): void {
    const present = this.#cards.findLast((card) => card.frame <= frame);
    for (const card of this.#cards) {
      card.node.classList.toggle("later", card.frame > frame);
      card.node.ariaCurrent = card === present ? "step" : null;
    }
    if (present) reveal(pane, present.node);
  }
}
