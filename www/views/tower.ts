/** The tower of quadratics, level by level, with the present one and those that it uses marked. */

import type { Card } from "#core";
import { button, html, named, reveal, typeset, type Child } from "../dom";
import type { Surroundings } from "../element/surroundings";
import type { Timeline } from "../player/timeline";
import { rove } from "./roving";

/** A level with more cards than this shows them as cells, and spells out one at a time. */
const MOST_SPELLED_OUT = 4;

interface Entry {
  node: HTMLButtonElement;
  chapter: number | undefined;
  /** Where a cell's card is spelled out. */
  detail: HTMLElement | undefined;
}

function spelledOut(card: Card): Child[] {
  return [
    html("span", { class: card.obstacle ? "equation obstacle" : "equation" }, ...typeset(card.equation)),
    html("span", { class: "values" }, ...card.values.map((value) => html("span", {}, ...typeset(value)))),
    html("span", { class: "meaning" }, ...typeset(card.meaning)),
  ];
}

export class TowerView {
  readonly element = html("section", { class: "view tower", part: "tower", "aria-label": "The tower" });
  #entries: Entry[] = [];
  #timeline: Timeline | undefined;
  #present = -1;
  #marked: HTMLElement[] = [];

  constructor(readonly surroundings: Surroundings) {
    surroundings.onFocus(() => this.#markPointed());
    rove(this.element, "button");
    this.element.addEventListener("pointerleave", () => this.#mark(this.#present));
  }

  show(timeline: Timeline | undefined): void {
    [this.#timeline, this.#entries, this.#present] = [timeline, [], -1];
    const parts: Child[] = [
      html("h2", {}, timeline?.count === 1 ? "The tower of fields" : "The tower of square roots"),
    ];
    for (const { heading, title, chapters } of timeline?.stage.levels() ?? []) {
      const detail = chapters.length > MOST_SPELLED_OUT ? html("div", { class: "card detail" }) : undefined;
      const nodes = chapters.map((chapter, place) =>
        this.#add(chapter, `${title}, number ${String(place + 1)}`, detail),
      );
      if (heading) parts.push(html("p", { class: "introduction" }, ...typeset(heading)));
      const cards = html("div", { class: detail ? "cells" : "cards" }, ...nodes);
      parts.push(html("div", { class: "level" }, html("h3", {}, title), cards, ...(detail ? [detail] : [])));
      if (detail) this.#spellOut(this.#entries.length - nodes.length);
    }
    const note = this.#entries.some((entry) => entry.chapter !== undefined)
      ? [
          "Choose an equation to watch it solved. The ",
          html("span", { class: "key-present" }, "present one"),
          " is built from the ",
          html("span", { class: "key-used" }, "marked ones"),
          ".",
        ]
      : [timeline?.count === 1 ? "" : "This construction reaches the same numbers by a route of its own."];
    parts.splice(1, 0, html("p", { class: "note" }, ...note));
    this.element.replaceChildren(...parts);
    this.element.scrollTop = 0;
    if (this.#entries[0]) this.#entries[0].node.tabIndex = 0;
  }

  update(timeline: Timeline): void {
    const { chapter } = timeline;
    const present = this.#entries.findIndex((entry) => entry.chapter === chapter);
    if (present === this.#present) return;
    this.#entries[this.#present]?.node.removeAttribute("aria-current");
    this.#present = present;
    this.#mark(present);
    const entry = this.#entries[present];
    entry?.node.setAttribute("aria-current", "step");
    for (const part of [entry?.detail, entry?.node]) if (part) reveal(this.element, part);
  }

  #add(chapter: number | undefined, name: string, detail: HTMLElement | undefined): HTMLElement {
    const number = this.#entries.length;
    const card = detail ? undefined : this.#timeline?.stage.card(number);
    const visit = (): void => {
      const start = chapter === undefined ? undefined : this.#timeline?.chapters[chapter];
      if (start !== undefined) this.#timeline?.jump(start);
    };
    const look = { class: card ? "card" : "cell", tabindex: -1, "aria-label": card ? undefined : name };
    const node = named(button(look, visit, ...(card ? spelledOut(card) : [])));
    for (const type of ["pointermove", "focus"]) node.addEventListener(type, () => this.#mark(number));
    this.surroundings.link(node, () =>
      chapter === undefined ? undefined : this.#timeline?.stage.cosetsOf(chapter)[1],
    );
    this.#entries.push({ node, chapter, detail });
    return node;
  }

  /** Marks the quadratic that has the pointed coset for a root. */
  #markPointed(): void {
    const { pointed } = this.surroundings;
    const chapter = pointed === undefined ? undefined : this.#timeline?.stage.chapterOf(pointed);
    this.element.querySelector(".pointed")?.classList.remove("pointed");
    if (chapter !== undefined) this.#entries.find((entry) => entry.chapter === chapter)?.node.classList.add("pointed");
  }

  #spellOut(number: number): Card | undefined {
    const card = number < 0 ? undefined : this.#timeline?.stage.card(number);
    const detail = this.#entries[number]?.detail;
    if (card && detail) detail.replaceChildren(...spelledOut(card));
    return card;
  }

  /** Marks the cards that one card uses. */
  #mark(number: number): void {
    for (const node of this.#marked) node.classList.remove("used");
    this.#marked = this.#spellOut(number)?.uses.flatMap((used) => this.#entries[used]?.node ?? []) ?? [];
    for (const node of this.#marked) node.classList.add("used");
  }
}
