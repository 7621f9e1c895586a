/** The calculator: an expression's exact form, decimal, conductor, minimal polynomial, conjugates and radicals. */

import type { Answer } from "#core";
import { styledRoot } from "../common/shadow";
import { Task } from "../common/task";
import { core, onRestart } from "../core/guarded";
import { loadCore, loadFont } from "../core/load";
import { button, html, type Child } from "../dom";
import { Screens } from "../player/screens";
import { copyButton } from "../common/transfer";
import { Figure } from "../views/figure";
import { FormulaPanel } from "../views/formula-panel";
import { polynomialDownload } from "../views/polynomial";
import { field, scroller, section } from "../views/parts";
import { language, say } from "./language";

const EXAMPLES = [
  "cos(2π/17)",
  "sin(3°)",
  "tan(π/24)",
  "E(7) + E(7)^2 + E(7)^4",
  "√(5 − 2√5) = tan 36°",
  "\\frac{\\sqrt5 - 1}{4}",
  "Quadratic(EB(27))",
];
const LONGEST_SHOWN = 600;

function conjugateCount(total: number, plotted: number): string {
  if (plotted === total) return language.number(total);
  if (plotted === 0) return say("{total}, too large or too small to plot", { total });
  return say(["{total}, of which {count} is plotted", "{total}, of which {count} are plotted"], {
    total,
    count: plotted,
  });
}

export class Calculator {
  readonly host = html("div", { id: "calculator" });
  readonly #input = html("input", {
    "aria-label": say("Expression"),
    placeholder: "cos(2π/17)",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  readonly #digits = html("input", { type: "number", value: 30, min: 1, max: 10000, required: true });
  readonly #results = html("dl");
  readonly #evaluating = new Task(language);
  readonly #polynomial = new Task(language);
  readonly #radicals = new FormulaPanel(language);
  readonly #plot: Figure;
  readonly #variables = html("p", { class: "actions" });
  /** The entries that set variables. Each job starts afresh, and goes through them again. */
  #earlier = "";

  constructor() {
    const root = styledRoot(this.host, language);
    const screens = new Screens(root, language);
    screens.watch(new AbortController().signal);
    requestAnimationFrame(() => screens.theme.choose("auto"));
    this.#plot = new Figure(screens.add(say("The conjugates")));
    onRestart(() => {
      this.#plot.show(undefined);
      this.#radicals.clear();
    });

    const form = html(
      "form",
      { class: "fields" },
      this.#input,
      field([say("Digits")], this.#digits),
      html("button", { class: "offer" }, say("Calculate")),
    );
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      void this.#calculate();
    });
    const example = (text: string): HTMLElement => {
      const use = (): void => {
        this.#input.value = text;
        form.requestSubmit();
      };
      return button({ class: "example" }, use, text);
    };
    const note = say(
      "Exact arithmetic with roots of unity. E(n) is exp(2πi/n), and x\u00a0:=\u00a0… sets a variable. Paste from GAP, LaTeX or your notes.",
    );
    root.append(
      section(
        "calculator",
        say("Calculator"),
        html("p", { class: "note" }, note),
        html("p", { class: "actions" }, ...EXAMPLES.map(example)),
        form,
        this.#evaluating.element,
        html("div", { class: "answer" }, this.#results, this.#plot.element),
        this.#variables,
      ),
    );
  }

  take(text: string): void {
    this.#input.value = text;
    this.host.scrollIntoView();
    this.#input.focus({ preventScroll: true });
    void this.#calculate();
  }

  #listVariables(names: string[]): void {
    const forget = (): void => {
      this.#earlier = "";
      this.#variables.replaceChildren();
    };
    const listed = names.length > 12 ? [...names.slice(0, 12), "…"] : names;
    this.#variables.replaceChildren(
      html("span", { class: "note" }, say("Variables: {names}", { names: listed.join(", ") })),
      button({ class: "offer" }, forget, say("Forget them")),
    );
  }

  async #calculate(): Promise<void> {
    const text = this.#input.value.trim() === "" ? (this.#input.value = this.#input.placeholder) : this.#input.value;
    await Promise.allSettled([loadCore(), loadFont()]);
    const answer = await this.#evaluating.start(
      say("Calculating"),
      false,
      "calculate",
      this.#earlier,
      text,
      this.#digits.valueAsNumber,
    );
    const { position } = this.#evaluating;
    if (position !== undefined && this.#input.value === text) {
      // The core counts characters, and the field counts UTF-16 units.
      const start = Array.from(text).slice(0, position).join("").length;
      this.#input.focus();
      this.#input.setSelectionRange(start, start + 1);
    }
    const whole = `${this.#earlier}${text}`;
    if (answer?.variables) {
      this.#earlier = `${whole}\n;`;
      this.#listVariables(answer.variables);
    }
    const shown = answer && this.#show(text, whole, answer);
    // The field stays in sight, with as much of the outcome as fits below it.
    (answer ? this.#results : this.#evaluating.element).scrollIntoView({ block: "nearest" });
    this.#input.scrollIntoView({ block: "nearest" });
    await shown;
  }

  #add(term: string, ...description: Child[]): HTMLElement {
    const node = html("dd", {}, ...description);
    this.#results.append(html("dt", {}, term), node);
    return node;
  }

  /** `whole` is the text after the entries that it depends on. */
  async #show(text: string, whole: string, { exact, number, decimal, notes }: Answer): Promise<void> {
    this.#polynomial.stop();
    this.#radicals.clear();
    this.#results.replaceChildren();
    // An answer stays on show after a later mistake, so it says what it answers.
    this.#add(
      say("The answer for"),
      html("code", {}, text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text),
    );
    const shown =
      exact.length > LONGEST_SHOWN
        ? say(["{start}… ({count} character)", "{start}… ({count} characters)"], {
            start: exact.slice(0, LONGEST_SHOWN),
            count: exact.length,
          })
        : exact;
    const typesetForm = number?.typeset ? [html("p", {}, ...language.typeset(number.typeset))] : [];
    if (number?.cosine) this.#add(say("It equals"), ...language.typeset(number.cosine));
    if (decimal !== undefined) this.#add(say("Decimal"), html("code", {}, language.decimals(decimal)));
    else if (exact === "true" || exact === "false")
      this.#add(say("Answer"), exact === "true" ? say("True") : say("False"));
    else if (exact !== "")
      this.#add(
        say("Exact form"),
        ...typesetForm,
        html("code", {}, shown),
        " ",
        copyButton(language, say("Copy for GAP"), () => exact),
      );
    for (const note of new Set(notes.map((words) => language.text(words)))) this.#add(say("Note"), note);
    const plotted = number?.conjugates.length ?? 0;
    this.#plot.show(number && plotted > 0 ? core.conjugatesChart(number.conjugates) : undefined);
    if (!number) return;
    this.#add(say("Decimal"), html("code", {}, language.decimals(number.decimal)));
    this.#add(say("Conductor"), language.number(number.conductor));
    this.#add(say("Conjugates"), conjugateCount(number.degree, plotted));
    const polynomial = this.#add(say("Minimal polynomial"), this.#polynomial.element);
    const find = button(
      { class: "offer" },
      () => void this.#radicals.load(undefined, false, { value: whole, method: "auto" }),
      say("Write it in radicals"),
    );
    this.#add(say("Radicals"), find, this.#radicals.element);
    const brief = await this.#polynomial.start(say("Finding the minimal polynomial"), false, "briefPolynomial", whole);
    if (!brief) return;
    polynomial.prepend(scroller(say("Minimal polynomial"), ...language.typeset(brief.prose)));
    if (!brief.isWhole) polynomial.append(polynomialDownload(this.#polynomial, whole, say("Download it whole")));
  }
}
