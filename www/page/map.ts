/** Every polygon up to 100 sides, marked by the least tool that constructs it. */

import type { Sides } from "#core";
import { core } from "../core/guarded";
import { loadCore } from "../core/load";
import { button, html } from "../dom";
import { chooseNeighbour, choosePolygon } from "../state/choices";
import type { Store } from "../state/store";
import { afterFirstPicture } from "./later";
import { language, say } from "./language";

const COLUMNS = 10;
const MOST_SIDES = 100;
const FAMOUS = [257, 65537, 4294967295];
const STEPS: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -COLUMNS,
  ArrowDown: COLUMNS,
};

const TOOLS = {
  compass: say("Compass and straightedge"),
  ruler: say("A marked ruler, to cut an angle in three"),
  fifths: say("A marked ruler, to cut an angle in five"),
  beyond: say("No marked ruler can do it"),
};

function leastTool({ highestDegree }: Sides): keyof typeof TOOLS {
  if (highestDegree <= 2) return "compass";
  if (highestDegree === 3) return "ruler";
  return highestDegree === 5 ? "fifths" : "beyond";
}

export class PolygonMap {
  readonly element: HTMLElement;
  readonly #cells: HTMLButtonElement[] = [];
  readonly #famous: HTMLButtonElement[];

  /** `chosen` is called after the reader has chosen a polygon. */
  constructor(store: Store, chosen: () => void) {
    const choose = (n: number): void => {
      // Until there is a picture the core may not have come, and a ruler that is in hand stays there.
      store.change(store.value.picture ? choosePolygon(core.readSides(String(n), "tower")) : chooseNeighbour(n));
      chosen();
    };
    for (let n = 3; n <= MOST_SIDES; n++)
      this.#cells.push(button({ value: n, tabindex: n === 3 ? 0 : -1 }, () => choose(n), String(n)));
    this.#famous = FAMOUS.map((n) => button({ value: n }, () => choose(n), language.number(n)));
    const grid = html("div", { class: "grid", role: "group", "aria-label": say("Number of sides") }, ...this.#cells);
    grid.addEventListener("keydown", (event) => this.#moveFocus(event));
    const key = Object.entries(TOOLS).map(([tool, name]) => html("li", {}, html("span", { "data-tool": tool }), name));
    const famous = html("p", { class: "famous" }, say("Far beyond 100:"), ...this.#famous);
    this.element = html("div", { class: "map" }, grid, html("ul", { class: "key" }, ...key), famous);
    // The figure reports a core that cannot be loaded.
    Promise.all([loadCore(), afterFirstPicture(store)]).then(
      () => this.#markTools(),
      () => undefined,
    );
  }

  /** Marks the polygon on show. */
  set present(n: number | undefined) {
    for (const cell of [...this.#cells, ...this.#famous]) cell.ariaCurrent = Number(cell.value) === n ? "true" : null;
    const present = this.#cells.find((cell) => cell.ariaCurrent);
    if (present) this.#makeTabStop(present);
  }

  #markTools(): void {
    for (const cell of this.#cells) {
      const sides = core.readSides(cell.value, "tower");
      const tool = leastTool(sides);
      cell.dataset.tool = tool;
      cell.title = say(["{count} side: {tool}", "{count} sides: {tool}"], { count: sides.n, tool: TOOLS[tool] });
      cell.ariaLabel = cell.title;
    }
  }

  #makeTabStop(stop: HTMLElement): void {
    for (const cell of this.#cells) cell.tabIndex = cell === stop ? 0 : -1;
  }

  #moveFocus(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    const cell = this.#cells[this.#cells.findIndex((cell) => cell === event.target) + step];
    if (!cell) return;
    this.#makeTabStop(cell);
    cell.focus();
  }
}
