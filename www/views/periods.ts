/** Why the present chapter works. Its pictures follow the construction's frame, and are drawn in on its clock. */

import type { Explainer, PartKind, PartText, Pick } from "#core";
import { core } from "../core/guarded";
import { Speaker } from "../core/language";
import { html } from "../dom";
import type { Timeline } from "../player/timeline";
import { Figure } from "./figure";
import type { Subject, View, ViewContext } from "./view";
import { paragraphs } from "./working";

/** The picture whose vertices the keyboard goes through. */

/** A picture with its words. Each kind is made once, and shown again with other contents. */
interface Panel {
  figure: Figure;
  heading: HTMLElement;
  words: HTMLElement;
  element: HTMLElement;
  /** What the heading and the words now say, so that those that do not change are not typeset again. */
  text?: string;
}

export class PeriodsView extends Speaker implements View {
  readonly #title = html("h2");
  readonly #parts = html("div", { class: "parts" });
  readonly #count = html("p", {
    class: "note count",
    role: "status",
    "data-prompt": this.say("Point at a vertex to count its cells."),
  });
  readonly element = html(
    "section",
    { class: "view periods", part: "periods", "aria-label": this.say("Why it works") },
    this.#title,
    this.#parts,
  );
  readonly #panels = new Map<PartKind, Panel>();
  #shown: Panel[] = [];
  #explainer: Explainer | undefined;
  #timeline: Timeline | undefined;
  #chapter: number | undefined;
  /** The construction's frame and progress when the pictures were last painted. */
  #painted: [number, number] | undefined;
  #vertices: number[] = [];
  #vertex: number | undefined;

  constructor(readonly context: ViewContext) {
    super(context.screens.language);
    context.focus.onChange(() => this.#remark());
  }

  async show(subject: Subject | undefined): Promise<void> {
    const isFirst = this.#explainer === undefined;
    this.#explainer?.free();
    const explainer = (this.#explainer = subject && new core.Explainer(subject.polygon));
    [this.#timeline, this.#chapter] = [undefined, undefined];
    for (const { figure } of this.#panels.values()) figure.load(undefined);
    // The construction's own first picture goes ahead.
    if (isFirst && subject) await new Promise((resolve) => setTimeout(resolve));
    if (!subject || explainer !== this.#explainer) return;
    this.#timeline = subject.timeline;
    if (!subject.timeline) this.#explain(0);
    else if (isFirst) this.follow(subject.timeline);
  }

  follow(timeline: Timeline): void {
    if (timeline !== this.#timeline) return;
    if (timeline.chapter !== this.#chapter) this.#explain(timeline.chapter);
    this.animate(timeline);
  }

  animate(timeline: Timeline): void {
    const { frame, progress, chapter } = timeline;
    const isPainted = this.#painted?.[0] === frame && this.#painted[1] === progress;
    if (timeline !== this.#timeline || chapter !== this.#chapter || isPainted) return;
    this.#painted = [frame, progress];
    for (const { figure } of this.#shown) figure.follow(timeline);
  }

  #explain(chapter: number): void {
    const explainer = this.#explainer;
    if (!explainer) return;
    const { title, parts, vertices } = explainer.explain(chapter);
    [this.#chapter, this.#vertices, this.#vertex, this.#painted] = [chapter, vertices, undefined, undefined];
    this.#title.replaceChildren(...this.language.typeset(title));
    this.#count.textContent = "";
    const shown = parts.map((part) => this.#fill(part));
    if (shown.length !== this.#shown.length || shown.some((panel, i) => panel !== this.#shown[i]))
      this.#parts.replaceChildren(...shown.map((panel) => panel.element));
    for (const panel of this.#shown) if (!shown.includes(panel)) panel.figure.load(undefined);
    const added = shown.filter((panel) => !this.#shown.includes(panel));
    this.#shown = shown;
    shown.forEach((panel, i) => panel.figure.load(explainer.picture(i)));
    // A canvas that comes back holds an old picture, and is not yet known to be in sight.
    for (const { figure } of this.#timeline ? added : shown) {
      if (this.#timeline) figure.follow(this.#timeline);
      figure.screen.paint();
    }
  }

  #fill({ kind, name, heading, paragraphs: prose, isWide }: PartText): Panel {
    const panel = this.#panels.get(kind) ?? this.#make(kind, this.language.text(name));
    panel.element.classList.toggle("wide", isWide);
    const text = JSON.stringify([heading, prose]);
    if (text !== panel.text) {
      panel.text = text;
      panel.heading.replaceChildren(...this.language.typeset(heading));
      panel.heading.hidden = panel.heading.textContent === "";
      panel.words.replaceChildren(...paragraphs(this.language, prose));
    }
    return panel;
  }

  #make(kind: PartKind, name: string): Panel {
    const { screens, focus, visit } = this.context;
    const [figure, heading, words] = [new Figure(screens.add(name)), html("h3"), html("div")];
    const { screen } = figure;
    const point = (pick: Pick | undefined): void => {
      this.#point(pick?.vertex);
      focus.point(pick?.coset);
    };
    screen.marked = () => ({ coset: focus.pointed, vertex: this.#vertex });
    screen.listenForPointing(point);
    screen.onPick = (pick) => {
      const start = this.#timeline?.chapters[pick.chapter ?? -1];
      // A finger has no hover, so a tap points.
      if (start === undefined) point(pick);
      else visit(start);
    };
    const element = html("div", { class: "part", "data-picture": kind }, heading, figure.element, words);
    if (kind === "table") {
      figure.element.after(this.#count);
      this.#listenForKeys(screen.canvas);
    }
    const panel = { figure, heading, words, element };
    this.#panels.set(kind, panel);
    return panel;
  }

  /** The up and down arrows go through the vertices. */
  #listenForKeys(canvas: HTMLElement): void {
    canvas.tabIndex = 0;
    canvas.addEventListener("blur", () => this.#point(undefined));
    canvas.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (!step) return;
      event.preventDefault();
      event.stopPropagation();
      const place = this.#vertices.indexOf(this.#vertex ?? NaN);
      this.#point(this.#vertices.at(place < 0 ? Math.min(step, 0) : (place + step) % this.#vertices.length));
    });
  }

  #point(vertex: number | undefined): void {
    if (vertex === this.#vertex) return;
    this.#vertex = vertex;
    const count = vertex === undefined ? undefined : this.#explainer?.count(vertex);
    this.#count.textContent = count ? this.language.text(count) : "";
    this.#remark();
  }

  #remark(): void {
    for (const { figure } of this.#shown) figure.screen.remark();
  }
}
