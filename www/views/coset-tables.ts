/** The tables under the lattice: the chain's cosets with their sums, one of them drawn out, and its square roots. */

import type { CosetTables, Place } from "#core";
import { core } from "../core/guarded";
import { Speaker } from "../core/language";
import { html } from "../dom";
import { chainPicker } from "./chain-picker";
import { CosetLevels, chipButton } from "./coset-levels";
import { Figure } from "./figure";
import { fold, multiplierField } from "./parts";
import { rove } from "./roving";
import type { Subject, ViewContext } from "./view";
import { paragraphs } from "./working";

export class CosetTablesPanel extends Speaker {
  readonly element = html("div");
  readonly #picker = html("div", { class: "picker" });
  readonly #apart = html("div", { class: "apart" });
  readonly #levelBox = html("div", { class: "levels" });
  readonly #account = html("div", { class: "account" });
  readonly #multiplier: HTMLElement;
  readonly #radial: Figure;
  #subject: Subject | undefined;
  #tables: CosetTables | undefined;
  #levels: CosetLevels | undefined;
  #k = 2;
  #selected: Place = { steps: 0, place: 0 };
  #chapter = 0;

  constructor(readonly context: ViewContext) {
    super(context.screens.language);
    this.#radial = new Figure(context.screens.add(this.say("The radial display")));
    this.#multiplier = multiplierField((k) => {
      this.#k = k;
      if (this.#subject) this.#showLevels(this.#subject);
    });
    rove(this.#picker, "button");
    rove(this.#levelBox, ".chip");
    context.focus.onChange(() => this.#markPointed());
  }

  /** The subject's n must be constructible. */
  show(subject: Subject | undefined): void {
    const focused = this.#picker.querySelector<HTMLElement>(":focus")?.dataset.key;
    this.#tables?.free();
    [this.#subject, this.#tables, this.#levels, this.#chapter] = [subject, undefined, undefined, 0];
    this.#radial.show(undefined);
    if (!subject) {
      this.element.replaceChildren();
      return;
    }
    this.#selected = { steps: -1, place: 0 };
    const tables = this.#showLevels(subject);
    const isOpen = this.#picker.querySelector("details")?.open === true;
    const choose = (roots: number[]): void =>
      this.context.chooseChain([...(this.#tables?.chainOf(new Float64Array(roots)) ?? [])]);
    this.#picker.replaceChildren(...chainPicker(this.language, tables.steps(), isOpen, choose));
    const isTaylors = subject.modulus === "2n";
    // Translators: a field for the multiplier follows the first of these, and reads “k = 2”.
    const title = isTaylors
      ? this.say("The cosets along the chain, each with its sum for")
      : this.say("The cosets along the chain, each with its sum");
    const heading = html("h3", {}, title);
    this.element.replaceChildren(
      html("div", { class: "fields" }, heading, ...(isTaylors ? [this.#multiplier] : [])),
      html("p", {}, ...this.language.typeset(tables.introduction())),
      fold([this.say("What are units and cosets?")], () => paragraphs(this.language, this.#tables?.primer() ?? [])),
      this.#apart,
      this.#levelBox,
      html("h3", {}, this.say("The chosen coset")),
      this.#radial.element,
      this.#account,
      html(
        "h3",
        {},
        this.say(
          "The subgroups from the bottom: each gains a unit (α, β, …) whose square it had. Those in one box give the same subgroup.",
        ),
      ),
      this.#picker,
    );
    const target = this.#picker.querySelector<HTMLElement>(focused ? `[data-key="${focused}"]` : "[aria-pressed=true]");
    if (target) target.tabIndex = 0;
    if (focused) target?.focus({ preventScroll: true });
  }

  /** Marks what a chapter of the construction splits. */
  follow(chapter: number): void {
    this.#chapter = chapter;
    const present = this.#subject && this.#tables?.present(this.#subject.polygon, chapter);
    const listed = present?.kind === "listed" ? present : undefined;
    this.#levels?.mark("present", listed ? [listed.whole] : [], true);
    this.#levels?.mark("half", listed?.halves ?? [], true);
    if (listed) this.#select(listed.whole);
    this.#apart.replaceChildren();
    if (present?.kind !== "apart") return;
    const [whole, ...halves] = [present.whole, ...present.halves].map((chip, i) => {
      const node = chipButton(chip, this.context.focus);
      node.classList.add(i === 0 ? "present" : "half");
      return node;
    });
    const rows = [whole ? [whole] : [], halves].map((chips) => html("div", { class: "pair" }, ...chips));
    this.#apart.append(...paragraphs(this.language, [present.note]), ...rows);
  }

  #showLevels({ sides, chain, modulus, polygon }: Subject): CosetTables {
    this.#tables?.free();
    const tables = (this.#tables = new core.CosetTables(sides.n, chain, modulus, this.#k));
    const stepCount = tables.steps().length;
    this.#levels = new CosetLevels(this.language, tables, polygon, stepCount, this.context.focus, (place) =>
      this.#select(place),
    );
    this.#levelBox.replaceChildren(...this.#levels.elements);
    this.#levelBox.querySelector(".chip")?.setAttribute("tabindex", "0");
    this.#select(
      this.#selected.steps < 0 ? { steps: Math.max(0, Math.min(stepCount - 1, 12)), place: 0 } : this.#selected,
    );
    this.follow(this.#chapter);
    return tables;
  }

  #select(selected: Place): void {
    this.#selected = selected;
    this.#levels?.mark("selected", [selected]);
    this.#radial.show(this.#tables?.radial(selected));
    this.#account.replaceChildren(...paragraphs(this.language, this.#tables?.account(selected) ?? []));
  }

  #markPointed(): void {
    const { pointed } = this.context.focus;
    const place = pointed && this.#subject && this.#tables?.locate(pointed, this.#subject.polygon);
    this.#levels?.mark("pointed", place ? [place] : []);
  }
}
