/** A diagram that does not move. */

import type { Stage } from "#core";
import type { Screen } from "../player/screen";
import { Timeline } from "../player/timeline";

export class Figure {
  readonly #screen: Screen;
  readonly element: HTMLElement;

  constructor(screen: Screen) {
    this.#screen = screen;
    this.element = this.#screen.element;
    this.element.classList.add("figure");
    this.element.hidden = true;
  }

  /** Takes over a stage, and frees the one before. Gives its description. */
  show(stage: Stage | undefined): string {
    const description = stage?.words(0).text ?? "";
    this.#screen.timeline?.stage.free();
    this.#screen.show(stage && new Timeline(stage, { paint: this.#screen.paint, update: () => undefined }));
    this.#screen.canvas.setAttribute("aria-label", description);
    this.element.hidden = !stage;
    this.element.style.height = `${String(stage?.height() ?? 0)}px`;
    this.#screen.paint();
    return description;
  }
}
