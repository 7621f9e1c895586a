/** The subgroups opposite their fields, with the reader's chain as a path, and then the tables of its cosets. */

import type { Subfields, Subgroup } from "#core";
import { isSame } from "../common/focus";
import { core } from "../core/guarded";
import { Speaker } from "../core/language";
import { button, html, named } from "../dom";
import type { Timeline } from "../player/timeline";
import { CosetTablesPanel } from "./coset-tables";
import { Figure } from "./figure";
import { fold, scroller, section } from "./parts";
import { rove } from "./roving";
import type { Subject, View, ViewContext } from "./view";
import { paragraphs } from "./working";

/** The most steps of a chain that the method `chain` constructs along. */
const MOST_STEPS_CONSTRUCTED = 8;

export const startsWithMinusOne = (n: number, chain: number[]): boolean => chain[0] === 2 * n - 1;

function canBeConstructed(n: number, chain: number[]): boolean {
  return startsWithMinusOne(n, chain) && chain.length <= MOST_STEPS_CONSTRUCTED;
}

export class LatticeView extends Speaker implements View {
  readonly element: HTMLElement;
  readonly #switch = html("div", { class: "switch", role: "group", "aria-label": this.say("Number the units modulo") });
  readonly #present = html("p", { class: "present-step" });
  readonly #chosen = html("div", { class: "chosen-field" });
  readonly #list = html("div", { class: "subfields" });
  readonly #words = html("div");
  readonly #diagram: Figure;
  readonly #tables: CosetTablesPanel;
  #subject: Subject | undefined;
  #fields: Subfields | undefined;
  #selected: Subgroup | undefined;
  #pointed: Subgroup | undefined;
  #chapter: number | undefined;

  constructor(readonly context: ViewContext) {
    super(context.screens.language);
    this.#diagram = new Figure(context.screens.add(this.say("The lattice of subgroups")));
    this.#tables = new CosetTablesPanel(context);
    const { screen } = this.#diagram;
    screen.listenForPointing((pick) => this.#point(pick?.subgroup));
    screen.onPick = ({ subgroup }) => {
      if (subgroup) this.#choose(subgroup);
    };
    rove(this.#list, "button");
    const list = fold([this.say("The subgroups as a list")], () => [this.#list]);
    const parts = [this.#diagram.element, this.#present, this.#chosen, this.#words, list, this.#tables.element];
    this.element = section("lattice", this.say("Subgroups and fields"), this.#switch, ...parts);
  }

  show(subject: Subject | undefined): void {
    const before = this.#subject;
    if (subject?.sides.n !== before?.sides.n || subject?.modulus !== before?.modulus) this.#selected = undefined;
    this.#pointed = undefined;
    this.#fields?.free();
    this.#fields =
      subject && new core.Subfields(subject.polygon, subject.chain, subject.modulus, this.language.wording);
    [this.#subject, this.#chapter] = [subject, undefined];
    this.#tables.show(subject?.sides.constructible ? subject : undefined);
    if (subject) this.#showSwitch(subject);
    this.#showWords();
    this.#showDiagram();
  }

  follow({ chapter }: Timeline): void {
    if (chapter === this.#chapter) return;
    this.#chapter = chapter;
    this.#tables.follow(chapter);
    this.#showDiagram();
  }

  #showSwitch({ sides, modulus }: Subject): void {
    const hadFocus = this.#switch.matches(":focus-within");
    const option = (value: string, label: string): HTMLElement =>
      button({ "aria-pressed": String(value === modulus) }, () => this.context.chooseModulus(value), label);
    this.#switch.replaceChildren(
      option("n", this.say("modulo {modulus}", { modulus: String(sides.n) })),
      option("2n", this.say("modulo {modulus}", { modulus: String(2 * sides.n) })),
    );
    this.#switch.hidden = !sides.constructible;
    if (hadFocus) this.#switch.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
  }

  #showDiagram(): void {
    const [fields, polygon, chapter] = [this.#fields, this.#subject?.polygon, this.#chapter ?? 0];
    const present = polygon && fields?.present(polygon, chapter);
    this.#present.replaceChildren(...(present ? this.language.typeset(present) : []));
    this.#diagram.show(polygon && fields?.diagram(polygon, chapter, this.#selected, this.#pointed));
  }

  #point(subgroup: Subgroup | undefined): void {
    if (isSame(subgroup, this.#pointed)) return;
    this.#pointed = subgroup;
    this.#showDiagram();
  }

  #showWords(): void {
    const [fields, subject, selected] = [this.#fields, this.#subject, this.#selected];
    const focused = [...this.#list.children].findIndex((node) => node.matches(":focus"));
    for (const box of [this.#chosen, this.#words, this.#list]) box.replaceChildren();
    if (!fields || !subject) return;
    if (selected) {
      const polynomial = (): HTMLElement[] => [
        scroller(this.say("Polynomial"), ...this.language.typeset(fields.polynomial(selected))),
      ];
      this.#chosen.append(
        ...paragraphs(this.language, [fields.describe(selected)]),
        fold([this.say("Its minimal polynomial")], polynomial),
      );
    } else {
      const hint = this.say(
        "Choose a box to lead the chain through it, and to see its field’s generator and polynomial.",
      );
      this.#chosen.append(html("p", { class: "note" }, hint));
    }
    const { sides, method } = subject;
    const chain = subject.chain.split(",").map(Number);
    const follow = button(
      { class: "offer" },
      () => this.context.chooseMethod("chain"),
      this.say("Construct along this chain"),
    );
    if (sides.constructible && method !== "chain" && canBeConstructed(sides.n, chain))
      this.#words.append(html("p", { class: "actions needs-construction" }, follow));
    this.#words.append(...paragraphs(this.language, fields.key()));
    if (!sides.constructible)
      this.#words.append(
        html("h3", {}, this.say("The cosets along the path, each with its sum")),
        ...paragraphs(this.language, fields.levels()),
      );
    const entries = fields.list().map(({ subgroup, summary }, i) => {
      const look = { tabindex: i === Math.max(0, focused) ? 0 : -1 };
      const entry = named(button(look, () => this.#choose(subgroup), ...this.language.typeset(summary)));
      entry.addEventListener("focus", () => this.#point(subgroup));
      return entry;
    });
    this.#list.append(...entries);
    entries[focused]?.focus({ preventScroll: true });
  }

  #choose(subgroup: Subgroup): void {
    this.#selected = subgroup;
    const chain = this.#fields?.choose(subgroup);
    this.#showWords();
    this.#showDiagram();
    if (chain) this.context.chooseChain([...chain]);
  }
}
