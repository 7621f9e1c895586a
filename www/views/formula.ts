/** The polygon's cosine, or any power of its root of unity, in radicals by a method of the reader's choice. */

import { core } from "../core/guarded";
import { Speaker } from "../core/language";
import { html } from "../dom";
import { Figure } from "./figure";
import { FormulaPanel, RADICAL_METHODS } from "./formula-panel";
import { choice, field, fold, multiplierField, section, wordedChoice } from "./parts";
import type { Subject, View, ViewContext } from "./view";

export const NUMBERS = { cos: "cos(kπ/n)", twice: "2cos(kπ/n)", exp: "exp(ikπ/n)" };

export class FormulaView extends Speaker implements View {
  readonly element: HTMLElement;
  readonly #panel = new FormulaPanel(this.language);
  readonly #kind = choice(NUMBERS);
  readonly #method = wordedChoice(this.language, RADICAL_METHODS);
  readonly #multiplier: HTMLElement;
  readonly #tidy = html("input", { type: "checkbox" });
  readonly #order = html("input", { placeholder: "5, 2", size: 6 });
  readonly #tidyField = field([this.say("Tidied")], this.#tidy);
  readonly #orderField = field([this.say("Primes first")], this.#order);
  readonly #orderNote = html(
    "p",
    { class: "note" },
    this.say("Each step takes roots of one prime index. List the primes to take first: their roots stand outermost."),
  );
  readonly #comparison = html("div");
  readonly #sizes: Figure;
  #subject: Subject | undefined;

  constructor({ screens, chooseFormula }: ViewContext) {
    super(screens.language);
    this.#sizes = new Figure(screens.add(this.say("The sizes of the formulas")));
    this.#multiplier = multiplierField((k) => chooseFormula({ k: String(k) }));
    this.#kind.addEventListener("change", () => chooseFormula({ number: this.#kind.value }));
    this.#method.addEventListener("change", () => chooseFormula({ radicals: this.#method.value }));
    for (const control of [this.#tidy, this.#order]) control.addEventListener("change", () => void this.#load());
    const fields = [
      field([this.say("Number")], this.#kind),
      this.#multiplier,
      field([this.say("Method")], this.#method),
      this.#tidyField,
      this.#orderField,
    ];
    this.element = section(
      "formula",
      this.say("The exact formula"),
      html("div", { class: "fields" }, ...fields),
      this.#orderNote,
      this.#panel.element,
      this.#comparison,
    );
  }

  show(subject: Subject | undefined): Promise<void> {
    this.#subject = subject;
    if (subject) {
      [this.#kind.value, this.#method.value] = [subject.number, subject.radicals];
      for (const option of this.#method.options)
        option.disabled = !subject.sides.constructible && ["tower", "taylor", "algebraic"].includes(option.value);
      for (const input of this.#multiplier.querySelectorAll("input")) input.valueAsNumber = subject.k;
    }
    this.#sizes.show(undefined);
    const compare = (): HTMLElement[] => {
      this.#sizes.show(core.sizesChart(subject?.sides.n ?? 0));
      const note = this.say(
        "Only two of the methods reach every prime p. Each dot counts the terms in that method’s formula for exp(2πi/p), with every name replaced and every product multiplied out. A ring is the figure in Binnendyk’s paper, where ours is smaller.",
      );
      return [html("p", { class: "note" }, note), this.#sizes.element];
    };
    this.#comparison.replaceChildren(fold([this.say("Compare the sizes for primes up to 100")], compare));
    return this.#load();
  }

  async #load(): Promise<void> {
    const [method, kind, k] = [this.#method.value, this.#kind.value, this.#subject?.k ?? 2];
    this.#tidyField.hidden = method !== "taylor";
    this.#orderField.hidden = this.#orderNote.hidden = method !== "binnendyk";
    this.#panel.clear();
    if (!this.#subject) return;
    const { sides, chain } = this.#subject;
    const angle = `${String(k)}*pi/${String(sides.n)}`;
    const value = { cos: `cos(${angle})`, twice: `2*cos(${angle})` }[kind] ?? `exp(i*${angle})`;
    const [isCosine, isQuick] = [kind === "cos" && k === 2, sides.constructible && ["auto", "tower"].includes(method)];
    const light = sides.n <= 12 || (isQuick && (isCosine ? !sides.heavy : sides.n <= 64));
    const [tidy, order] = [this.#tidy.checked, this.#order.value];
    await this.#panel.load({ kind, k, n: sides.n }, light, {
      value,
      method,
      sides: sides.n,
      isCosine,
      chain,
      tidy,
      order,
    });
  }
}
