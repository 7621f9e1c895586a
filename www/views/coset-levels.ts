/** The cosets of a chain, level by level. A level is made when it opens, a page at a time. */

import type { Chip, CosetTables, Place, Polygon } from "#core";
import type { CosetFocus } from "../common/focus";
import { Speaker, type Language } from "../core/language";
import { button, html, named } from "../dom";

/** Levels of up to this many cosets start open. */
const MOST_OPEN = 8;

interface Level {
  details: HTMLDetailsElement;
  chips: Map<number, HTMLElement>;
  turnTo(place: number): void;
}

/** A coset with its sum. If the other views know it, pointing marks it there, and a click goes to its chapter. */
export function chipButton({ coset, members, value }: Chip, focus: CosetFocus): HTMLElement {
  const visit = (): void => {
    if (coset) focus.visit(coset);
  };
  const chip = button({ class: "chip", tabindex: -1 }, visit, html("span", {}, members), " ", html("small", {}, value));
  if (coset) focus.link(chip, coset);
  return chip;
}

export class CosetLevels extends Speaker {
  readonly elements: HTMLElement[];
  readonly #levels: Level[] = [];
  readonly #marks = new Map<string, Place[]>();

  constructor(
    language: Language,
    readonly tables: CosetTables,
    readonly polygon: Polygon,
    stepCount: number,
    readonly focus: CosetFocus,
    readonly select: (place: Place) => void,
  ) {
    super(language);
    for (let steps = 0; steps <= stepCount; steps++)
      this.#levels.push(this.#level(steps, 2 ** (stepCount - steps), stepCount));
    this.elements = this.#levels.map((level) => level.details).reverse();
  }

  /** Gives these cosets a class, and takes it from those that had it. `reveals` opens the level of the first. */
  mark(name: string, places: Place[], reveals = false): void {
    const chip = ({ steps, place }: Place): HTMLElement | undefined => this.#levels[steps]?.chips.get(place);
    for (const place of this.#marks.get(name) ?? []) chip(place)?.classList.remove(name);
    this.#marks.set(name, places);
    const [first] = places;
    if (first && reveals && !chip(first)) this.#levels[first.steps]?.turnTo(first.place);
    for (const place of places) chip(place)?.classList.add(name);
  }

  #level(steps: number, count: number, stepCount: number): Level {
    // Each cosum of a huge group takes a while to add up.
    const pageSize = stepCount > 17 ? 4 : 16;
    const [chips, body] = [new Map<number, HTMLElement>(), html("div")];
    const details = html(
      "details",
      {},
      named(html("summary", {}, ...this.language.typeset(this.tables.heading(steps)))),
      body,
    );
    const turnTo = (place: number): void => {
      const first = place - (place % pageSize);
      const end = Math.min(count, first + pageSize);
      chips.clear();
      for (let place = first; place < end; place++) chips.set(place, this.#chip({ steps, place }));
      const pairs = [...chips.values()].flatMap((chip, i, all) =>
        i % 2 === 0 ? [html("div", { class: "pair" }, chip, ...all.slice(i + 1, i + 2))] : [],
      );
      const turner = (label: string, to: number): HTMLElement => {
        const turn = (): void => {
          turnTo((to + count) % count);
          body.querySelectorAll<HTMLElement>(".offer")[to < first ? 0 : 1]?.focus();
        };
        return button({ class: "offer" }, turn, label);
      };
      const range = this.say("{first} to {last} of {total}", { first: first + 1, last: end, total: count });
      const pager =
        count > pageSize
          ? [
              html(
                "p",
                { class: "actions note" },
                turner(this.say("Earlier"), first - 1),
                turner(this.say("Later"), end),
                range,
              ),
            ]
          : [];
      body.replaceChildren(html("div", { class: "chips" }, ...pairs), ...pager);
      details.open = true;
      for (const [name, places] of this.#marks) this.mark(name, places);
    };
    details.addEventListener("toggle", () => {
      if (details.open && chips.size === 0) turnTo(0);
    });
    if (count <= (stepCount > 17 ? 1 : MOST_OPEN) || stepCount <= 4) turnTo(0);
    return { details, chips, turnTo };
  }

  #chip(place: Place): HTMLElement {
    const chip = chipButton(this.tables.chip(place, this.polygon), this.focus);
    chip.addEventListener("click", () => this.select(place));
    return chip;
  }
}
