/** The minimal polynomial of the polygon's cosine: its degree, its graph and its working. */

import { core } from "../core/guarded";
import { Speaker } from "../core/language";
import { button, html } from "../dom";
import { Task } from "../common/task";
import { download } from "../common/transfer";
import { Figure } from "./figure";
import { fold, scroller, section } from "./parts";
import type { Subject, View, ViewContext } from "./view";
import { paragraphs, working } from "./working";

export function polynomialDownload(task: Task, value: string, label: string): HTMLElement {
  const save = async (): Promise<void> => {
    const file = await task.start(task.say("Finding the minimal polynomial"), false, "polynomialFile", value);
    if (file) download(task.language, "minimal-polynomial.gp", file, row);
  };
  const row = html(
    "p",
    { class: "actions" },
    button({ class: "offer" }, () => void save(), label),
  );
  return row;
}

export class PolynomialView extends Speaker implements View {
  readonly #body = html("div");
  readonly element = section("polynomial", this.say("The minimal polynomial"), this.#body);
  readonly #chart: Figure;
  readonly #task = new Task(this.language);

  constructor({ screens }: ViewContext) {
    super(screens.language);
    this.#chart = new Figure(screens.add(this.say("The graph of the polynomial")));
  }

  show(subject: Subject | undefined): void {
    this.#task.stop();
    this.#chart.show(undefined);
    this.#body.replaceChildren();
    if (!subject) return;
    const { n } = subject.sides;
    const summary = core.polynomialSummary(n);
    const offer = (digits: number): string =>
      digits < 1e6
        ? this.say("Download it whole (about {size} KB)", { size: Math.ceil(digits / 1e3) })
        : this.say("Download it whole (about {size} MB)", { size: Math.round(digits / 1e6) });
    const label = summary.digits === undefined ? undefined : offer(summary.digits);
    const note = html("p", { class: "note" });
    this.#body.append(
      html("div", { class: "line" }, scroller(this.say("Polynomial"), ...this.language.typeset(summary.polynomial))),
      ...(label ? [polynomialDownload(this.#task, `cos(2*pi/${String(n)})`, label), this.#task.element] : []),
      ...(summary.refusal ? [html("p", { class: "note" }, this.language.text(summary.refusal))] : []),
      ...paragraphs(this.language, [summary.degree]),
      this.#chart.element,
      note,
      fold([this.say("The working, by Gürtaş’s method")], () => working(this.language, summary.working)),
    );
    note.textContent = this.#chart.show(core.polynomialChart(n));
  }
}
