/** A picture that lays itself out for the width that it has, and scrolls sideways if it needs more. */

import type { Stage } from "#core";
import { Speaker } from "../core/language";
import { html } from "../dom";
import type { Screen } from "../player/screen";
import { Timeline } from "../player/timeline";
import { scroller } from "./parts";

export class Figure extends Speaker {
  readonly element: HTMLElement;
  readonly #window: HTMLElement;
  readonly #advice = html("p", { class: "note", hidden: true }, this.say("Scroll sideways to see it all."));
  /** The room that it has. Measuring it at each change of picture would lay the page out again. */
  #width = 0;

  constructor(readonly screen: Screen) {
    super(screen.language);
    this.#window = scroller(screen.name, screen.element);
    this.element = html("div", { class: "figure", hidden: true }, this.#advice, this.#window);
    new ResizeObserver(([entry]) => {
      const width = Math.floor(entry?.contentRect.width ?? 0);
      // Changing a size within the observer's own round would be reported as a loop.
      if (width > 0 && width !== this.#width) requestAnimationFrame(() => this.#fit(width));
    }).observe(this.element);
  }

  /** Takes over a stage, frees the one before, and paints. Gives its description. */
  show(stage: Stage | undefined): string {
    const { screen } = this;
    const description = stage ? this.language.text(stage.words(0).whole) : "";
    screen.timeline?.stage.free();
    screen.show(stage && new Timeline(stage, { paint: screen.paint, update: () => undefined }));
    screen.canvas.setAttribute("aria-label", description);
    this.element.hidden = !stage;
    if (stage) this.#fit(this.#width || Math.floor(this.element.clientWidth));
    screen.paint();
    return description;
  }

  #fit(room: number): void {
    this.#width = room;
    const [width, height] = this.screen.timeline?.stage.naturalSize(room) ?? [0, 0];
    const { style } = this.screen.element;
    const minWidth = width > room ? `${String(width)}px` : "";
    const isWider = minWidth !== style.minWidth;
    Object.assign(style, { minWidth, height: `${String(Math.ceil(height))}px` });
    this.#advice.hidden = width <= room;
    if (isWider) this.#window.scrollLeft = (width - room) / 2;
  }
}
