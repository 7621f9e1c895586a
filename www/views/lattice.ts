/** The coset lattice: the reader's chain, its cosets, one cosum drawn out, and the subgroups with their fields. */

import { Lattice, type Coset, type Split } from "#core";
import { button, html, typeset } from "../dom";
import { chainPicker } from "./chain-picker";
import { CosetLevels, type Place } from "./coset-levels";
import { Figure } from "./figure";
import { rove } from "./roving";
import { fold, multiplierField, section } from "./parts";
import type { Subject, View, ViewContext } from "./view";
import { paragraphs } from "./working";

/** The most steps of a chain that the method `chain` constructs along. */
const MOST_STEPS_CONSTRUCTED = 8;

export function canBeConstructed(n: number, chain: number[], stepCount: number): boolean {
  return chain[0] === 2 * n - 1 && stepCount <= MOST_STEPS_CONSTRUCTED;
}

export class LatticeView implements View {
  readonly #body = html("div");
  readonly element = section("lattice", "The coset lattice", this.#body);
  readonly #picker = html("div", { class: "picker" });
  readonly #levelBox = html("div", { class: "levels" });
  readonly #account = html("div", { class: "account" });
  readonly #multiplier: HTMLElement;
  readonly #radial: Figure;
  readonly #diagram: Figure;
  #lattice: Lattice | undefined;
  #levels: CosetLevels | undefined;
  #stepCount = 0;
  #k = 2;
  #selected: Place = { steps: 0, place: 0 };
  #present: Split | undefined;

  constructor(readonly context: ViewContext) {
    const { screens, focus } = context;
    this.#radial = new Figure(screens.add("The radial display"));
    this.#diagram = new Figure(screens.add("The lattice of subgroups"));
    this.#multiplier = multiplierField((k) => {
      this.#k = k;
      this.#showLevels();
    });
    rove(this.#picker, "button");
    rove(this.#levelBox, ".chip");
    focus.onChange(() => this.#follow());
  }

  show(subject: Subject | undefined): void {
    const focused = this.#picker.querySelector<HTMLElement>(":focus")?.dataset.key;
    this.#lattice?.free();
    this.#lattice = this.#levels = undefined;
    this.#radial.show(undefined);
    this.#diagram.show(undefined);
    if (!subject?.sides.constructible) {
      const reason =
        "The number of units is not a power of two, so no chain of doublings reaches them all, and there are no cosets to halve. The square-root picture shows where the chain stops.";
      this.#body.replaceChildren(html("p", {}, subject ? reason : ""));
      return;
    }
    const lattice = (this.#lattice = new Lattice(subject.sides.n, subject.chain));
    const steps = lattice.steps();
    this.#stepCount = steps.length;
    this.#selected = { steps: Math.max(0, Math.min(steps.length - 1, 12)), place: 0 };
    const isOpen = this.#picker.querySelector("details")?.open === true;
    this.#picker.replaceChildren(...chainPicker(steps, isOpen, (chain) => this.context.chooseChain(chain)));
    const canFollow =
      subject.method !== "chain" &&
      canBeConstructed(
        subject.sides.n,
        steps.map((step) => step.chosen),
        steps.length,
      );
    const follow = button({ class: "offer" }, () => this.context.chooseMethod("chain"), "Construct along this chain");
    const diagramNote = html("p", { class: "note" });
    const subgroups = [diagramNote, this.#diagram.element, fold(["As a list"], () => paragraphs(lattice.subgroups()))];
    this.#body.replaceChildren(
      html("p", {}, ...typeset(lattice.introduction())),
      fold(["What are units and cosets?"], () => paragraphs(lattice.primer())),
      html("h3", {}, "The chain: each step adds a square root. Those in one box give the same subgroup."),
      this.#picker,
      ...(canFollow ? [html("p", { class: "actions needs-construction" }, follow)] : []),
      html("div", { class: "fields" }, html("h3", {}, "The cosets, each with its sum for"), this.#multiplier),
      this.#levelBox,
      html("h3", {}, "The chosen coset"),
      this.#radial.element,
      this.#account,
      fold(["The subgroups and their fields"], () => subgroups, steps.length <= 8),
    );
    diagramNote.textContent = this.#diagram.show(lattice.diagram());
    this.#showLevels();
    const target = this.#picker.querySelector<HTMLElement>(focused ? `[data-key="${focused}"]` : "[aria-pressed=true]");
    if (target) target.tabIndex = 0;
    if (focused) target?.focus({ preventScroll: true });
  }

  #showLevels(): void {
    if (!this.#lattice) return;
    this.#levels = new CosetLevels(this.#lattice, this.#stepCount, this.#k, this.context.focus, (place) =>
      this.#select(place),
    );
    this.#levelBox.replaceChildren(...this.#levels.elements);
    this.#levelBox.querySelector(".chip")?.setAttribute("tabindex", "0");
    this.#select(this.#selected);
    this.#present = undefined;
    this.#follow();
  }

  #select(selected: Place): void {
    this.#selected = selected;
    this.#levels?.mark("selected", [selected]);
    this.#describe(selected);
  }

  #describe({ steps, place }: Place): void {
    this.#radial.show(this.#lattice?.radial(steps, place, this.#k));
    this.#account.replaceChildren(...paragraphs(this.#lattice?.account(steps, place, this.#k) ?? []));
  }

  #locate(coset: Coset | undefined): Place[] {
    const location = coset === undefined ? undefined : this.#lattice?.locate(coset);
    return location?.places.map((place) => ({ steps: location.steps, place })) ?? [];
  }

  /** Marks what the construction is splitting, and what the reader is pointing at. */
  #follow(): void {
    const { present, pointed } = this.context.focus;
    this.#levels?.mark("pointed", this.#locate(pointed));
    if (present === this.#present || !this.#levels) return;
    this.#present = present;
    const split = this.#locate(present?.whole);
    this.#levels.mark("present", split, true);
    this.#levels.mark("half", present?.halves.flatMap((half) => this.#locate(half)) ?? [], true);
    if (split[0]) this.#select(split[0]);
  }
}
