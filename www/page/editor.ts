/** The script beside its picture. */

import bion from "../../examples/bion.txt";
import compassPentagon from "../../examples/compass-pentagon.txt";
import durer from "../../examples/durer-heptagon.txt";
import hexagon from "../../examples/hexagon.txt";
import nonagon from "../../examples/nonagon.txt";
import pentagon from "../../examples/pentagon.txt";
import pentagonOnSide from "../../examples/pentagon-on-a-side.txt";
import richmond from "../../examples/richmond.txt";
import type { Fault } from "#core";
import { core } from "../core/guarded";
import { button, html } from "../dom";
import { FaultySource } from "../element/source";
import type { Widget } from "../element/widget";
import { closeEditor, editScript, editWhatIsShown } from "../state/choices";
import { scriptWritten, written } from "../state/loading";
import type { Show } from "../state/show";
import { drafts, keepDraft } from "./drafts";
import { linkWarning } from "./fragment";
import { language, say } from "./language";

const EXAMPLES: [name: string, script: string][] = [
  [say("A hexagon, in one line"), hexagon],
  [say("A textbook’s pentagon"), pentagon],
  [say("A pentagon on a given side"), pentagonOnSide],
  [say("A pentagon by compass alone"), compassPentagon],
  [say("Bion’s approximate rule"), bion],
  [say("Dürer’s approximate heptagon"), durer],
  [say("Richmond’s 17-gon"), richmond],
  [say("A nonagon, with a marked ruler"), nonagon],
];
const COMMANDS = [
  say("O, P0 and unit are given. The last point is the result."),
  `# ${say("A chapter")}`,
  say("name = Command(…) : A caption, with {formula}", { formula: "$\\sqrt5$" }),
  "Line(A, B)   Segment(A, B)   Ray(A, B)   Line(A, line)",
  "Circle(C, A)   Circle(C, Segment(A, B))",
  "Intersect(a, b, left | right | upper | lower)",
  "Midpoint(A, B)   PerpendicularBisector(A, B)",
  "PerpendicularLine(A, line)   AngleBisector(A, V, B)",
  "Reflect(A, B)   Reflect(A, line)   Dilate(A, 3/2, C)",
  "Trisect(A, V, B)   Neusis(pole, line, circle, 1 | 2 | 3)",
  "Neusis(pole, curve, curve, Segment(A, B), 1 … 6)",
  "Polygon(A, B, C, …)   Side(A, B)   Side(A, B, circle)",
  say("Or paste commands from GeoGebra in place of the whole text."),
];
/** The picture waits for a pause in the typing of this many milliseconds. */
const PAUSE = 200;

interface Finding {
  line: number | undefined;
  message: string;
}

function findingsOf(error: unknown): Finding[] {
  if (!(error instanceof FaultySource)) return [{ line: undefined, message: language.explain(error) }];
  return error.faults.map(({ line, message }) => ({ line, message: language.text(message) }));
}

/** The author's own text if it is a script, and otherwise one that is written for her. Throws past the limit. */
export function scriptOnShow({ settings, polygon }: Widget): string {
  const own = settings?.source?.text;
  if (own !== undefined && !/^\s*(```.*\s*)?\{/.test(own)) return own;
  return polygon ? new TextDecoder().decode(core.toFile(polygon, "script", undefined, language.wording)) : "";
}

export class Editor {
  readonly #field = html("textarea", {
    "aria-label": say("Script"),
    "aria-describedby": "verdict",
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    autocorrect: "off",
  });
  /** It lies under the field with the same lines, to number them, colour them and mark the faulty ones. */
  readonly #lines = html("div", { class: "lines", "aria-hidden": "true" });
  readonly #verdict = html("div", { id: "verdict", role: "status" });
  readonly #starts = html("select", { "aria-label": say("Start from") });
  readonly element: HTMLElement;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The text as she last typed it, and as the figure was last given it. */
  #draft: string | undefined;
  #given: string | undefined;

  constructor(
    readonly widget: Widget,
    chooser: HTMLElement,
  ) {
    const close = button({ class: "offer", "aria-label": say("Close the editor") }, () => this.#close(), say("Close"));
    this.element = html(
      "section",
      { id: "editor", "aria-label": say("Editor") },
      html("div", { class: "heading" }, this.#starts, chooser, close),
      html("div", { class: "paper" }, html("div", {}, this.#lines, this.#field)),
      this.#verdict,
      html("details", {}, html("summary", {}, say("Commands")), html("pre", {}, COMMANDS.join("\n"))),
    );
    this.#field.addEventListener("input", () => {
      this.#mirror();
      keepDraft(this.#field.value, this.#draft);
      this.#draft = this.#field.value;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(this.#give, PAUSE);
    });
    this.#field.addEventListener("blur", this.#give);
    addEventListener("beforeunload", this.#give);
    for (const type of ["click", "keyup"]) this.#field.addEventListener(type, () => this.#follow());
    this.#starts.addEventListener("focus", () => this.#listStarts());
    this.#starts.addEventListener("change", () => {
      this.open(this.#starts.value);
      this.#listStarts();
    });
    this.#listStarts();
    // What she typed just before she left is among the drafts, and must not replace where she has gone.
    widget.store.watch(
      ({ visit }) => [visit],
      () => {
        if (this.#timer !== undefined) this.#given = undefined;
        this.#forgetPause();
      },
    );
    widget.store.watch(
      ({ editing, script, loading }) => [editing, script, loading],
      (show) => this.#render(show),
    );
  }

  /** Without a text, it starts from the construction on show. */
  open(text?: string): void {
    const { widget } = this;
    const { store } = widget;
    try {
      const { script } = store.value;
      // A script that is faulty has no picture to be written from.
      const faulty = script === widget.settings?.source?.text ? undefined : script;
      store.change(text === undefined ? editWhatIsShown(faulty ?? scriptOnShow(widget)) : editScript(text));
      // On a phone it opens below the picture.
      void store.settled().then(() => this.element.scrollIntoView({ block: "nearest" }));
    } catch (error) {
      widget.status.fail(
        language.explain(error),
        button({ class: "offer" }, () => this.open(pentagon), say("Edit an example")),
        button({ class: "offer" }, () => widget.status.clear(), say("Close")),
      );
    }
  }

  #close(): void {
    this.#give();
    this.widget.store.change(closeEditor);
  }

  #listStarts(): void {
    const option = ([name, text]: [string, string]): HTMLElement => html("option", { value: text }, name);
    const named = (text: string, i: number): [string, string] => [
      say(["Draft {number}: {start} ({count} character)", "Draft {number}: {start} ({count} characters)"], {
        number: i + 1,
        start: /^\s*n\s*=.{0,30}/m.exec(text)?.[0].trim() ?? text.slice(0, 30),
        count: text.length,
      }),
      text,
    ];
    this.#starts.replaceChildren(
      html("option", { hidden: true, selected: true }, say("Start from…")),
      ...[...EXAMPLES, ...drafts().map(named)].map(option),
    );
  }

  #forgetPause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  readonly #give = (): void => {
    if (this.#timer === undefined) return;
    this.#forgetPause();
    this.#given = this.#field.value;
    this.widget.store.change(scriptWritten(this.#given));
  };

  /** The script may have changed, by her typing or by anything else. */
  #render({ editing, script, loading }: Show): void {
    this.element.hidden = !editing;
    if (!editing || script === undefined) return;
    if (script !== this.#given) {
      this.#field.value = this.#given = script;
      this.#draft = undefined;
      this.#mirror();
    }
    if ("error" in loading) this.#report(findingsOf(loading.error));
    if (loading.stage !== "ready") return;
    this.#report([]);
    this.#follow();
  }

  #mirror(): void {
    const [lines, rows] = [this.#field.value.split("\n"), this.#lines.children];
    while (rows.length > lines.length) this.#lines.lastElementChild?.remove();
    lines.forEach((line, i) => {
      const row = rows[i] ?? this.#lines.appendChild(html("div"));
      if (row.textContent === line) return;
      // In GeoGebra's commands, a colon after a bare name defines it.
      const hasCaption = line.includes(":") && !/^[^=(]*:\s*\p{L}+[([]/u.test(line);
      const start = /^\s*(#|\/\/)/.test(line) ? 0 : hasCaption ? line.indexOf(":") : line.length;
      const kind = line.trimStart().startsWith("#") ? "title" : "words";
      row.replaceChildren(line.slice(0, start), html("span", { class: kind }, line.slice(start)));
    });
  }

  #report(faults: Finding[]): void {
    for (const [i, row] of [...this.#lines.children].entries())
      row.classList.toggle(
        "faulty",
        faults.some((fault) => fault.line === i + 1),
      );
    this.#field.setAttribute("aria-invalid", String(faults.length > 0));
    const items = faults.map(({ line, message }) => button({ class: "fault" }, () => this.#visit(line ?? 1), message));
    const { polygon } = this.widget;
    const note = ({ line, message }: Fault): HTMLElement =>
      button({ class: "fault note" }, () => this.#visit(line ?? 1), language.text(message));
    const notes = polygon ? core.notesOf(polygon).map(note) : [];
    const warning = linkWarning(this.#given);
    if (warning) notes.push(html("p", { class: "note" }, warning));
    const judgement = polygon?.judgement();
    const verdict = judgement ? language.text(judgement) : say("No point is defined yet.");
    this.#verdict.replaceChildren(...(items.length > 0 ? items : [html("p", { class: "verdict" }, verdict), ...notes]));
  }

  #visit(line: number): void {
    const start = this.#field.value.split("\n", line - 1).reduce((sum, before) => sum + before.length + 1, 0);
    this.#field.focus({ preventScroll: true });
    this.#field.setSelectionRange(start, start + (this.#lines.children[line - 1]?.textContent.length ?? 0));
    this.#lines.children[line - 1]?.scrollIntoView({ block: "nearest" });
  }

  /** Shows the frame of the line that she is on, or the last if nothing follows the cursor. */
  #follow(): void {
    const { value, selectionStart } = this.#field;
    if (document.activeElement !== this.#field || value !== this.widget.settings?.source?.text) return;
    const line = value.slice(0, selectionStart).split("\n").length;
    const isPastEnd = line > value.trimEnd().split("\n").length;
    const frame = isPastEnd ? undefined : this.widget.polygon?.frameOfLine(line);
    this.widget.store.change(written("frame", String(frame ?? "end")));
  }
}
