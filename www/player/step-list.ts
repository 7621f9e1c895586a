/** Every frame under its chapter's heading. Only the rows in view exist, so 50,000 cost no more than 50. */

import { directionOf } from "../common/direction";
import { hostLanguage } from "../common/shadow";
import { Speaker, type Language } from "../core/language";
import { html } from "../dom";
import { chapterOf } from "../state/playhead";
import type { Timeline } from "./timeline";

/** In pixels. The style sheet takes it from here. */
const ROW_HEIGHT = 52;
const SPARE_ROWS = 3;

export class StepList extends Speaker {
  readonly #rows = html("div", { role: "presentation" });
  readonly element = html(
    "div",
    { class: "step-list", role: "listbox", "aria-label": this.say("Steps"), tabindex: 0 },
    this.#rows,
  );
  readonly #made = new Map<number, HTMLElement>();
  #timeline: Timeline | undefined;

  constructor(language: Language) {
    super(language);
    this.element.style.setProperty("--row", `${String(ROW_HEIGHT)}px`);
    this.element.addEventListener("scroll", () => this.#fill());
    this.element.addEventListener("keydown", (event) => {
      if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
      event.preventDefault();
      event.stopPropagation();
      this.#timeline?.jump(this.#timeline.frame + (event.key === "ArrowDown" ? 1 : -1));
    });
    new ResizeObserver(() => this.update()).observe(this.element);
  }

  show(timeline: Timeline | undefined): void {
    this.#timeline = timeline;
    this.#made.clear();
    this.#rows.replaceChildren();
  }

  /** Each chapter's heading takes a row of its own. */
  static #rowOf(timeline: Timeline, frame: number): number {
    return frame + chapterOf(timeline, frame) + 1;
  }

  static #firstRow(timeline: Timeline): number {
    return StepList.#rowOf(timeline, timeline.first) - (timeline.chapters.includes(timeline.first) ? 1 : 0);
  }

  /** Brings the present frame into view. */
  update(): void {
    const [timeline, { clientHeight, scrollTop }] = [this.#timeline, this.element];
    if (!timeline || clientHeight === 0) return;
    const top = (frame: number): number =>
      (StepList.#rowOf(timeline, frame) - StepList.#firstRow(timeline)) * ROW_HEIGHT;
    this.#rows.style.height = `${String(top(timeline.last) + ROW_HEIGHT)}px`;
    const present = top(timeline.frame);
    if (present < scrollTop || present + ROW_HEIGHT > scrollTop + clientHeight)
      this.element.scrollTop = present - clientHeight / 3;
    this.#fill();
  }

  #fill(): void {
    const timeline = this.#timeline;
    if (!timeline) return;
    const offset = StepList.#firstRow(timeline);
    const { scrollTop, clientHeight } = this.element;
    const from = offset + Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const to = Math.min(
      StepList.#rowOf(timeline, timeline.last),
      from + Math.ceil(clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS,
    );
    for (const [row, node] of this.#made) {
      if ((row < from || row > to) && this.#made.delete(row)) node.remove();
    }
    const present = StepList.#rowOf(timeline, timeline.frame);
    for (let row = to; row >= from; row--) {
      const node = this.#made.get(row) ?? this.#row(timeline, row);
      if (!node.isConnected) this.#rows.insertBefore(node, this.#made.get(row + 1) ?? null);
      node.style.top = `${String((row - offset) * ROW_HEIGHT)}px`;
      node.setAttribute("aria-selected", String(row === present));
      this.#made.set(row, node);
    }
    if (this.#made.has(present)) this.element.setAttribute("aria-activedescendant", `row-${String(present)}`);
    else this.element.removeAttribute("aria-activedescendant");
  }

  #row(timeline: Timeline, row: number): HTMLElement {
    const chapter = timeline.chapters.findLastIndex((start, index) => start + index <= row);
    const start = timeline.chapters[chapter] ?? 0;
    const isHeading = row === start + chapter;
    const frame = isHeading ? start : row - chapter - 1;
    const { action, authors } = timeline.stage.words(frame);
    const words = this.language.typeset(isHeading ? timeline.stage.chapterTitle(chapter) : action);
    const lang = authors[isHeading ? 2 : 0] ? hostLanguage(this.element) : undefined;
    const number = isHeading ? [] : [html("span", { class: "number" }, this.language.number(frame))];
    const look = { id: `row-${String(row)}`, role: "option", class: isHeading ? "heading" : "step" };
    const first = StepList.#firstRow(timeline);
    const place = {
      "aria-posinset": row - first + 1,
      "aria-setsize": StepList.#rowOf(timeline, timeline.last) - first + 1,
    };
    const node = html(
      "div",
      { ...look, ...place },
      ...number,
      html("span", { class: "words", lang, dir: directionOf(words) }, ...words),
    );
    node.addEventListener("click", () => timeline.jump(frame));
    return node;
  }
}
