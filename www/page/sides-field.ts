/** The field for n, with its arrows to the neighbouring polygons and its message. */

import type { Sides } from "#core";
import { core } from "../core/guarded";
import { loadCore } from "../core/load";
import { html } from "../dom";
import { iconButton } from "../icons";
import { hasSource, methodOf } from "../state/attributes";
import { acceptEntry, chooseNeighbour, dropEntry, refuseEntry, typeSides } from "../state/choices";
import { sidesAsked, type Show } from "../state/show";
import type { Store } from "../state/store";
import { language, say } from "./language";

const hasRuler = (show: Show): boolean => !hasSource(show) && methodOf(show) === "neusis";

export class SidesField {
  readonly #input = html("input", {
    id: "n",
    name: "n",
    autocomplete: "off",
    spellcheck: "false",
    enterkeyhint: "go",
    "aria-describedby": "problem",
  });
  readonly #previous = iconButton("previous", "", undefined, () => this.#step("previous"));
  readonly #next = iconButton("next", "", undefined, () => this.#step("next"));
  readonly element = html(
    "div",
    { class: "sides" },
    html("label", { for: "n" }, say("Sides")),
    this.#previous,
    this.#input,
    this.#next,
  );
  readonly problem = html("p", { id: "problem", role: "alert" });
  #sides: Sides | undefined;

  constructor(readonly store: Store) {
    const input = this.#input;
    input.addEventListener("input", () => store.change(typeSides(input.value)));
    input.addEventListener("change", () => void this.#submit());
    input.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") store.change(dropEntry);
      if (key === "ArrowUp") this.#step("next");
      if (key === "ArrowDown") this.#step("previous");
      if (key !== "Enter") return;
      store.change(typeSides(input.value));
      void this.#submit();
    });
    const moveOn = ({ target }: Event): void => {
      const isAboutIt = target === input || target === this.problem;
      // Leaving the field would submit it, and take the first screen's button from under her finger.
      const isOtherWayIn = store.value.isHome && target instanceof Element && target.closest("main button") !== null;
      if (isOtherWayIn || (!isAboutIt && store.value.entry?.problem !== undefined)) store.change(dropEntry);
    };
    for (const type of ["pointerdown", "keydown"]) addEventListener(type, moveOn, { capture: true });
  }

  /** There are `sides` once the core has read them, if it can. */
  render(show: Show, sides: Sides | undefined): void {
    const { entry } = show;
    this.#sides = sides;
    if (!entry) this.#input.value = String(sides?.n ?? sidesAsked(show));
    this.problem.textContent = entry?.problem ?? "";
    this.#input.ariaInvalid = entry?.problem === undefined ? null : "true";
    const [previous, next] = hasRuler(show)
      ? [say("Previous polygon that a marked ruler reaches"), say("Next polygon that a marked ruler reaches")]
      : [say("Previous constructible polygon"), say("Next constructible polygon")];
    Object.assign(this.#previous, { ariaLabel: previous, title: previous, disabled: sides?.previous === undefined });
    Object.assign(this.#next, { ariaLabel: next, title: next, disabled: sides?.next === undefined });
  }

  #step(way: "previous" | "next"): void {
    const n = this.#sides?.[way];
    if (n !== undefined) this.store.change(chooseNeighbour(n));
  }

  /** On a slow line it waits for the core. It is forgotten if she has done something else by then. */
  async #submit(): Promise<void> {
    const { store } = this;
    const { entry } = store.value;
    if (!entry) return;
    try {
      await loadCore();
      if (store.value.entry === entry) store.change(acceptEntry(core.readSides(entry.text, "tower")));
    } catch (error) {
      store.change(refuseEntry(language.explain(error)));
    }
  }
}
