/** The card that opens when the reader asks about a point of the construction. */

import type { Pick, PointCard as Facts } from "#core";
import { Speaker } from "../core/language";
import { button, html } from "../dom";
import type { Screen } from "./screen";

export class PointCard extends Speaker {
  /** The step of the point on show. */
  point: number | undefined;
  readonly #element = html("div", { class: "point-card", role: "status" });

  constructor(
    readonly screen: Screen,
    readonly factsOf: (point: number) => Facts | undefined,
  ) {
    super(screen.language);
    screen.element.append(this.#element);
    screen.canvas.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.stopPropagation();
      this.#openNext();
    });
  }

  /** It stands in the corner that is furthest from its point. */
  open(pick: Pick | undefined): void {
    const facts = pick?.point && this.factsOf(pick.point[0]);
    this.point = facts && pick.point?.[0];
    this.#element.replaceChildren(...(facts ? this.#contents(facts) : []));
    const [x, y] = pick?.point?.[1] ?? [0, 0];
    const [width, height] = this.screen.size();
    this.#element.classList.toggle("right", x < width / 2 && y > height / 2);
    this.#element.classList.toggle("top", x >= width / 2 && y > height / 2);
    this.screen.remark();
  }

  close(): void {
    if (this.point === undefined) return;
    if (this.#element.matches(":focus-within")) this.screen.canvas.focus({ preventScroll: true });
    this.open(undefined);
  }

  /** Closes it without painting, for when the picture is going. */
  forget(): void {
    this.point = undefined;
    this.#element.replaceChildren();
  }

  #openNext(): void {
    const { timeline } = this.screen;
    const points = timeline?.stage.points(timeline.frame) ?? [];
    this.open(points[points.findIndex((pick) => pick.point?.[0] === this.point) + 1]);
  }

  #contents({ title, making, frame, coordinates, note }: Facts): HTMLElement[] {
    const { language, screen } = this;
    const { timeline } = screen;
    const canVisit = timeline && frame !== timeline.frame && frame >= timeline.first && frame <= timeline.last;
    const visit = (): void => timeline?.jump(frame);
    return [
      html(
        "p",
        { class: "name" },
        html("strong", {}, ...language.typeset(title)),
        ...(canVisit ? [button({}, visit, this.say("Go to step {frame}", { frame }))] : []),
        button({ class: "close", "aria-label": this.say("Close") }, () => this.close(), "×"),
      ),
      html("p", {}, ...language.typeset(making)),
      ...coordinates.map((line) => html("p", { class: "coordinate" }, ...language.typeset(line))),
      ...(note ? [html("p", { class: "note" }, language.text(note))] : []),
    ];
  }
}
