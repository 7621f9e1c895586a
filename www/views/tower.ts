/** The tower of quadratics, level by level, with the present one and those that it uses marked. */

import type { Card, Level, Polygon } from "#core";
import { core } from "../core/guarded";
import { Speaker, type Language } from "../core/language";
import { message } from "../core/message";
import { html, named, reveal, type Child } from "../dom";
import type { Timeline } from "../player/timeline";
import { RootList } from "./root-list";
import { rove } from "./roving";
import type { Subject, View, ViewContext } from "./view";

/** A level with more cards than this shows them as cells, and spells out one at a time. */
const MOST_SPELLED_OUT = 4;
/** The last level goes round the circle. Its cards are all unlike, so more of them are spelled out. */
const MOST_ARCS_SPELLED_OUT = 16;
const MOST_LARGE_CELLS = 64;
/** So many cards fill a tall screen. The levels below them follow one at a time, so that they hold nothing up. */
const FIRST_CARDS = 12;

const OWN_ROUTE = message("This construction reaches the same numbers by a route of its own.");
const NO_CONSTRUCTION = message("This method has no construction of the polygon, so there are no equations to show.");

interface Entry {
  node: HTMLButtonElement;
  /** Where a cell's card is spelled out. */
  detail: HTMLElement | undefined;
}

function spelledOut(language: Language, card: Card): Child[] {
  return [
    html("span", { class: card.obstacle ? "equation obstacle" : "equation" }, ...language.typeset(card.equation)),
    html("span", { class: "values" }, ...card.values.map((value) => html("span", {}, ...language.typeset(value)))),
    html("span", { class: "meaning" }, ...language.typeset(card.meaning)),
  ];
}

export class TowerView extends Speaker implements View {
  readonly element = html("section", { class: "view tower", part: "tower", "aria-label": this.say("The tower") });
  /** The cards that have been made so far. */
  #entries: Entry[] = [];
  /** For every card, the chapter that carries it out. */
  #chapters: (number | undefined)[] = [];
  #unmade: Level[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #timeline: Timeline | undefined;
  #polygon: Polygon | undefined;
  #present = -1;
  #roots: RootList | undefined;
  #wanted: Subject | undefined;
  #marked: HTMLElement[] = [];

  /** Spelling out a level's first card waits until its place is in sight. */
  readonly #sightings = new IntersectionObserver((sightings) => {
    for (const { target } of sightings.filter(({ target, isIntersecting }) => isIntersecting && !target.firstChild))
      this.#spellOut(this.#entries.findIndex((entry) => entry.detail === target));
  });

  constructor(readonly context: ViewContext) {
    super(context.screens.language);
    const { focus, visit } = context;
    focus.onChange(() => this.#markPointed());
    rove(this.element, "button");
    // The 65537-gon has hundreds of cells, so they share their listeners.
    const listen = (type: string, act: (number: number, chapter: number | undefined) => void): void =>
      this.element.addEventListener(type, ({ target }) => {
        const node = target instanceof Element ? target.closest("button") : null;
        if (node && !this.#roots) act(Number(node.value), this.#chapters[Number(node.value)]);
      });
    listen("click", (_, chapter) => {
      const start = this.#timeline?.chapters[chapter ?? -1];
      if (start !== undefined) visit(start);
    });
    for (const type of ["pointermove", "focusin"])
      listen(type, (number, chapter) => {
        this.#mark(number);
        focus.point(
          chapter === undefined ? undefined : this.#polygon && core.splitOf(this.#polygon, chapter)?.halves[0],
        );
      });
    for (const type of ["pointerout", "focusout"]) listen(type, () => focus.point(undefined));
    this.element.addEventListener("pointerleave", () => this.#mark(this.#present));
  }

  async show(subject: Subject | undefined): Promise<void> {
    const isFirst = this.#wanted === undefined && subject !== undefined;
    this.#wanted = subject;
    // Typesetting the tower takes as long as all the rest, so the first picture goes ahead of it.
    if (isFirst) await new Promise((resolve) => setTimeout(resolve));
    if (subject !== this.#wanted) return;
    this.#fill(subject?.timeline, subject?.timeline && subject.polygon);
    if (isFirst && subject.timeline) this.follow(subject.timeline);
  }

  #fill(timeline: Timeline | undefined, polygon: Polygon | undefined): void {
    this.#polygon = polygon;
    [this.#timeline, this.#entries, this.#present] = [timeline, [], -1];
    this.#sightings.disconnect();
    const roots = polygon && core.squareRoots(polygon);
    this.#roots = roots && new RootList(this.language, roots, this.context.visit);
    this.#unmade = polygon && !roots ? core.towerLevels(polygon) : [];
    this.#chapters = this.#unmade.flatMap((level) => level.chapters);
    if (this.#roots) {
      this.element.replaceChildren(...this.#roots.elements);
      return;
    }
    const note = this.#note(timeline);
    const title = this.#title(timeline);
    // Scrolling lays the page out, which is slow where many widgets are loading.
    if (this.element.hasChildNodes()) this.element.scrollTop = 0;
    this.element.replaceChildren(html("h2", {}, title), html("p", { class: "note needs-construction" }, ...note));
    this.#makeThrough(FIRST_CARDS - 1);
    if (this.#entries[0]) this.#entries[0].node.tabIndex = 0;
  }

  #title(timeline: Timeline | undefined): string {
    if (timeline?.count === 1) return this.say("The tower of fields");
    return this.#wanted?.sides.constructible === false
      ? this.say("The tower of roots")
      : this.say("The tower of square roots");
  }

  #note(timeline: Timeline | undefined): Child[] {
    if (this.#chapters.some((chapter) => chapter !== undefined))
      return this.language.weave("Choose an equation to watch it solved. The {present} is built from the {marked}.", {
        // Translators: an equation, in “The {present} is built from the {marked}”.
        present: html("span", { class: "key-present" }, this.say("present one")),
        // Translators: equations, in “The {present} is built from the {marked}”.
        marked: html("span", { class: "key-used" }, this.say("marked ones")),
      });
    return timeline?.count === 1 ? [] : [this.language.text(timeline ? OWN_ROUTE : NO_CONSTRUCTION)];
  }

  follow(timeline: Timeline): void {
    if (timeline !== this.#timeline) return;
    this.#roots?.follow(timeline.frame, this.element);
    const { chapter } = timeline;
    const present = this.#chapters.indexOf(chapter);
    if (present === this.#present) return;
    this.#entries[this.#present]?.node.removeAttribute("aria-current");
    this.#present = present;
    this.#makeThrough(present);
    this.#mark(present);
    const entry = this.#entries[present];
    entry?.node.setAttribute("aria-current", "step");
    for (const part of [entry?.detail, entry?.node]) if (part) reveal(this.element, part);
  }

  /** Adds levels until this card is there, and leaves the next level for later. */
  #makeThrough(number: number): void {
    while (this.#entries.length <= number) {
      const level = this.#unmade.shift();
      if (!level) break;
      this.#addLevel(level);
    }
    clearTimeout(this.#timer);
    if (this.#unmade.length > 0) this.#timer = setTimeout(() => this.#makeThrough(this.#entries.length));
  }

  #addLevel({ heading, title: words, chapters }: Level): void {
    const title = this.language.text(words);
    const most = this.#unmade.length === 0 ? MOST_ARCS_SPELLED_OUT : MOST_SPELLED_OUT;
    const detail = chapters.length > most ? html("div", { class: "card detail" }) : undefined;
    const nodes = chapters.map((_, place) =>
      this.#add(this.say("{title}, number {number}", { title, number: place + 1 }), detail),
    );
    const look = detail ? `cells${nodes.length > MOST_LARGE_CELLS ? " small" : ""}` : "cards";
    const parts = [html("h3", {}, title), html("div", { class: look }, ...nodes), ...(detail ? [detail] : [])];
    if (heading) this.element.append(html("p", { class: "introduction" }, ...this.language.typeset(heading)));
    this.element.append(html("div", { class: "level" }, ...parts));
    if (detail) this.#sightings.observe(detail);
  }

  #add(name: string, detail: HTMLElement | undefined): HTMLElement {
    const number = this.#entries.length;
    const card = detail ? undefined : this.#polygon && core.towerCard(this.#polygon, number);
    const node = card
      ? named(html("button", { class: "card", tabindex: -1 }, ...spelledOut(this.language, card)))
      : html("button", { class: "cell", tabindex: -1, "aria-label": name });
    node.value = String(number);
    this.#entries.push({ node, detail });
    return node;
  }

  /** Marks the quadratic that has the pointed coset for a root. */
  #markPointed(): void {
    const { pointed } = this.context.focus;
    const chapter = pointed && this.#polygon && core.chapterOf(this.#polygon, pointed);
    this.element.querySelector(".pointed")?.classList.remove("pointed");
    if (chapter !== undefined) this.#entries[this.#chapters.indexOf(chapter)]?.node.classList.add("pointed");
  }

  #spellOut(number: number): Card | undefined {
    const card = number < 0 ? undefined : this.#polygon && core.towerCard(this.#polygon, number);
    const detail = this.#entries[number]?.detail;
    if (card && detail) detail.replaceChildren(...spelledOut(this.language, card));
    return card;
  }

  /** Marks the cards that one card uses. */
  #mark(number: number): void {
    for (const node of this.#marked) node.classList.remove("used");
    this.#marked = this.#spellOut(number)?.uses.flatMap((used) => this.#entries[used]?.node ?? []) ?? [];
    for (const node of this.#marked) node.classList.add("used");
  }
}
