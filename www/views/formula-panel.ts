/** A formula in radicals: folded until clicked, with its working and its downloads. */

import type { Formula, FormulaRequest, FormulaSubject } from "#core";
import { Speaker, type Language } from "../core/language";
import { message, type Message } from "../core/message";
import { core } from "../core/guarded";
import { button, html } from "../dom";
import { Task } from "../common/task";
import { copyButton, download } from "../common/transfer";
import { rove } from "./roving";
import { choice, fold, scroller } from "./parts";
import { working } from "./working";

export const RADICAL_METHODS = {
  auto: message("Easiest to read"),
  tower: message("Tower of periods"),
  taylor: message("Taylor, numeric"),
  algebraic: message("Taylor, algebraic"),
  binnendyk: message("Binnendyk"),
  gauss: message("Gauss and Weber"),
};
const FOUND: Record<string, Message> = {
  tower: message("Found by the tower of periods."),
  taylor: message("Found by Taylor’s numeric method."),
  algebraic: message("Found by Taylor’s algebraic method."),
  binnendyk: message("Found by Binnendyk’s method."),
  gauss: message("Found by the method of Gauss and Weber."),
};
const FILES: Record<string, string> = {
  gp: "gp",
  sympy: "py",
  mathematica: "wl",
  latex: "tex",
  mathml: "mml",
  json: "json",
};

const NOTATION: Record<string, Message> = {
  binnendyk: message(
    "ζₙ is exp(2πi/n). Each x comes from simpler ones, which are numbered before it. The last is our number.",
  ),
  algebraic: message(
    "[u] is exp(iπu/n), and a cosum adds these up over a coset. Each row multiplies every u by one number.",
  ),
};
const MOST_OPENED = 6;

/** A formula that is little more than a name says nothing until its definitions show. */
function openFirstParts(whole: HTMLElement): void {
  const opened = new Set<string | undefined>();
  while (opened.size < MOST_OPENED) {
    const next = [...whole.querySelectorAll<MathMLElement>("[data-part]")].find(
      ({ dataset }) => !opened.has(dataset.part),
    );
    if (!next) return;
    opened.add(next.dataset.part);
    next.dispatchEvent(new Event("click"));
  }
}

/** A longer formula is not offered to the calculator. */
const LONGEST_CHECKED = 30_000;

/** Where the page has a calculator, it says here how to reach it. */
export const calculator: { send?: (statements: string) => void } = {};

function checkButton({ say }: Language, formula: Formula): HTMLElement[] {
  const send = (): void => {
    const text = formula.write("gp");
    const statements = text
      .replace(/^result = (.*);\n$/m, "$1")
      .replaceAll(" = ", " := ")
      .replaceAll(";\n", ";; ");
    calculator.send?.(statements);
  };
  return calculator.send && formula.isWithin(LONGEST_CHECKED)
    ? [button({ class: "offer" }, send, say("Send to the calculator"))]
    : [];
}

export class FormulaPanel extends Speaker {
  readonly #task = new Task(this.language);
  readonly #body = html("div");
  readonly element = html("div", { class: "formula-panel" }, this.#task.element, this.#body);
  #formula: Formula | undefined;

  constructor(language: Language) {
    super(language);
    rove(this.#body, "[data-part]");
  }

  clear(): void {
    this.#task.stop();
    this.#body.replaceChildren();
    this.#formula?.free();
    this.#formula = undefined;
  }

  /** `subject` is the left side, in TeX. */
  async load(subject: FormulaSubject | undefined, light: boolean, request: FormulaRequest): Promise<void> {
    this.clear();
    const bytes = await this.#task.start(this.say("Finding the formula"), light, "makeFormula", request);
    if (!bytes) return;
    const formula = (this.#formula = new core.Formula(bytes));
    const whole = this.#line(formula, undefined, subject);
    const parts = whole.querySelectorAll<MathMLElement>("[data-part]");
    if (parts[0]) parts[0].tabIndex = 0;
    if (parts.length === 1 || !whole.querySelector("msqrt, mroot")) openFirstParts(whole);
    const hints = [
      FOUND[formula.method()],
      message("Multiplied out, it has {size}.", { size: formula.size() }),
      parts.length > 0 && message("Choose a boxed part to open it."),
      whole.querySelector("mroot") && message("Roots in colour are beyond the compass."),
    ].flatMap((hint) => (hint ? [this.language.text(hint)] : []));
    const format = choice({
      gp: "PARI/GP",
      sympy: "SymPy",
      mathematica: "Mathematica",
      latex: "LaTeX",
      mathml: "MathML",
      json: "JSON",
    });
    format.setAttribute("aria-label", this.say("Format"));
    const save = button(
      { class: "offer" },
      () => download(this.language, `formula.${FILES[format.value] ?? "txt"}`, formula.write(format.value), format),
      this.say("Download"),
    );
    const passages = [...formula.topPassages()];
    const notation = NOTATION[formula.method()];
    const heading = [
      html("h3", {}, this.say("The working")),
      ...(notation ? [html("p", { class: "note" }, this.language.text(notation))] : []),
    ];
    // The value belongs to the first line, and opened parts go below it.
    whole.firstElementChild?.after(
      html(
        "p",
        { class: "value" },
        `≈ ${this.language.decimals(formula.value()).replace(/\*i$/, "i").replaceAll("-", "−")}`,
      ),
    );
    this.#body.append(
      whole,
      html("p", { class: "note" }, hints.join(" ")),
      html(
        "p",
        { class: "actions" },
        copyButton(this.language, this.say("Copy as LaTeX"), () => formula.latex(subject)),
        save,
        format,
        ...checkButton(this.language, formula),
      ),
      ...(passages.length > 0 ? heading : []),
      ...passages.map((number) =>
        this.#passage(formula, number, passages.length <= 6 && formula.method() !== "binnendyk"),
      ),
    );
  }

  #line(formula: Formula, part: number | undefined, subject: FormulaSubject | undefined): HTMLElement {
    const equation = scroller(
      this.say("Formula"),
      ...this.language.typeset(formula.line(part, subject, this.language.wording)),
    );
    const line = html("div", { class: "line" }, equation);
    const opened = new Map<number, HTMLElement>();
    for (const node of equation.querySelectorAll<MathMLElement>("[data-part]")) {
      const number = Number(node.dataset.part);
      const toggle = (): void => {
        const inner = opened.get(number);
        if (opened.delete(number)) inner?.remove();
        else opened.set(number, line.appendChild(this.#line(formula, number, subject)));
        for (const same of equation.querySelectorAll(`[data-part="${String(number)}"]`))
          same.setAttribute("aria-expanded", String(!inner));
      };
      Object.assign(node, {
        role: "button",
        tabIndex: -1,
        ariaExpanded: "false",
        ariaLabel: this.say("Part {name}", { name: node.textContent }),
      });
      node.addEventListener("click", toggle);
      node.addEventListener("keydown", (event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        event.stopPropagation();
        toggle();
      });
    }
    return line;
  }

  #passage(formula: Formula, number: number, open: boolean): HTMLElement {
    const contents = (): (Node | string)[] => {
      const passage = formula.passage(number);
      return [
        ...working(this.language, passage),
        ...[...new Set(passage.children)].map((child) => this.#passage(formula, child, false)),
      ];
    };
    return fold(this.language.typeset(formula.title(number)), contents, open);
  }
}
