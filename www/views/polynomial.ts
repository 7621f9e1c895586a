/** The minimal polynomial of the polygon's cosine: its degree, its graph and its working. */

import { core } from "../core/guarded";
import { button, grouped, html, typeset } from "../dom";
import { Task } from "../common/task";
import { download } from "../transfer";
import { Figure } from "./figure";
import { fold, scroller, section } from "./parts";
import type { Subject, View, ViewContext } from "./view";
import { paragraphs, working } from "./working";

export function polynomialDownload(task: Task, value: string, label: string): HTMLElement {
  const save = async (): Promise<void> => {
    const file = await task.start("Finding the minimal polynomial", false, "polynomialFile", value);
    if (file) download("minimal-polynomial.gp", file, row);
  };
  const row = html(
    "p",
    { class: "actions" },
    button({ class: "offer" }, () => void save(), label),
  );
  return row;
}

export class PolynomialView implements View {
  readonly #body = html("div");
  readonly element = section("polynomial", "The minimal polynomial", this.#body);
  readonly #chart: Figure;
  readonly #task = new Task();

  constructor({ screens }: ViewContext) {
    this.#chart = new Figure(screens.add("The graph of the polynomial"));
  }

  show(subject: Subject | undefined): void {
    this.#task.stop();
    this.#chart.show(undefined);
    this.#body.replaceChildren();
    if (!subject) return;
    const { n } = subject.sides;
    const summary = core.polynomialSummary(n);
    const size = (digits: number): string =>
      digits < 1e6 ? `${grouped(Math.ceil(digits / 1e3))} KB` : `${grouped(Math.round(digits / 1e6))} MB`;
    const label = summary.digits === undefined ? undefined : `Download it whole (about ${size(summary.digits)})`;
    const note = html("p", { class: "note" });
    this.#body.append(
      html("div", { class: "line" }, scroller("Polynomial", ...typeset(summary.polynomial))),
      ...(label ? [polynomialDownload(this.#task, `cos(2*pi/${String(n)})`, label), this.#task.element] : []),
      ...(summary.refusal ? [html("p", { class: "note" }, summary.refusal)] : []),
      ...paragraphs([summary.degree]),
      this.#chart.element,
      note,
      fold(["The working, by Gürtaş’s method"], () => working(summary.working)),
    );
    note.textContent = this.#chart.show(core.polynomialChart(n));
  }
}
