/** The reader's turn: her figure, the tools under it, and what there is to tell her. */

import type { Drawing, Polygon, Sealed, Stage, Tool } from "#core";
import { directionOf } from "../common/direction";
import { showWords } from "../common/names";
import { CoreFault } from "../core/fault";
import { core } from "../core/guarded";
import { Speaker } from "../core/language";
import { message, type Message } from "../core/message";
import { button, html } from "../dom";
import { icon, iconButton } from "../icons";
import type { Screen } from "../player/screen";
import { Timeline } from "../player/timeline";
import { copyButton } from "../common/transfer";
import { recall, remember } from "./memory";
import { handleKey, listenForPicks, type Hand } from "./input";

const TOOLS: [Tool, name: Message, title: Message][] = [
  ["straightedge", message("Straightedge"), message("The line through two points (1)")],
  ["compass", message("Compass"), message("The circle about one point through another (2)")],
  [
    "carry",
    message("Carry"),
    message("The circle with the distance between two points as its radius, about a third (3)"),
  ],
  ["ruler", message("Marked ruler"), message("A line through a point, with a mark on each of two curves (4)")],
];
const DESCRIPTION = message(
  "Your figure. The arrow keys go from point to point, and a letter goes to the point of that name. Enter picks. The keys from 1 to 4 choose a tool.",
);

export interface Solution {
  script: string;
  moves: number;
}

export interface Work extends Solution {
  /** From 0 to 1. */
  score: number;
}

export interface PracticeOwner {
  solved(solution: Solution): void;
  /** The reader has moved, taken a move back, or taken a hint. */
  worked(work: Work): void;
}

/** Gives the refusal, if there is one. The drawing tells her of it too. */
function resumed(drawing: Drawing, script: string): unknown {
  try {
    drawing.resume(script);
    return undefined;
  } catch (error) {
    if (error instanceof CoreFault) throw error;
    return error;
  }
}

export class Practice extends Speaker implements Hand {
  readonly element: HTMLElement;
  /** What can be done with her work. The full page adds to it. */
  readonly offers = html(
    "p",
    { class: "offers" },
    copyButton(this.language, this.say("Copy as a script"), () => this.script ?? ""),
    button(
      { class: "offer" },
      () =>
        this.act((drawing) => {
          for (let left = drawing.state().moves; left > 0; left--) drawing.undo();
        }),
      this.say("Start again"),
    ),
  );
  readonly #tools = TOOLS.map(([tool, name, title]) =>
    button(
      { class: "tool", value: tool, title: this.language.text(title), "aria-label": this.language.text(name) },
      () => this.act((drawing) => drawing.choose(tool)),
      icon(tool),
      html("span", {}, this.language.text(name)),
    ),
  );
  readonly #undo = iconButton("undo", this.say("Undo"), this.say("Ctrl+Z"), () =>
    this.act((drawing) => drawing.undo()),
  );
  readonly #redo = iconButton("redo", this.say("Redo"), this.say("Ctrl+Y"), () =>
    this.act((drawing) => drawing.redo()),
  );
  readonly #hint = button({ class: "offer", title: this.say("Hint (?)") }, () => this.act((drawing) => drawing.hint()));
  readonly #why = button({ class: "offer" }, () => this.explain(), this.say("Why never exact?"));
  readonly #count = html("span", { class: "count" });
  readonly #task = html("p", { class: "task" });
  readonly #words = html("p", { class: "words", "aria-live": "polite", "aria-atomic": "true" });
  readonly #warning = html("p", { class: "warning", "aria-live": "assertive" });
  readonly #cursor = html("span", { class: "unseen", role: "status" });
  /** Whether the compass cannot construct the polygon. If she tries all the same, she is offered the reason. */
  isImpossible = false;
  /** What the drawing was made for. It is kept while the reader only watches. */
  #exercise = "";
  #drawing: Drawing | undefined;
  #timeline: Timeline | undefined;

  constructor(
    readonly screen: Screen,
    readonly owner: PracticeOwner,
    readonly explain: () => void,
  ) {
    super(screen.language);
    screen.makeInteractive();
    Object.assign(screen.canvas, { role: "application", ariaLabel: this.language.text(DESCRIPTION) });
    listenForPicks(this);
    const tools = html("div", { class: "tools", role: "group", "aria-label": this.say("Tool") }, ...this.#tools);
    this.element = html(
      "div",
      { class: "player practice" },
      this.#task,
      screen.element,
      html(
        "div",
        { class: "toolbar", part: "controls" },
        tools,
        this.#undo,
        this.#redo,
        this.#count,
        this.#hint,
        this.#why,
      ),
      this.#warning,
      html("div", { class: "caption", part: "caption" }, this.#words, this.offers, this.#cursor),
    );
  }

  get script(): string | undefined {
    return this.#drawing?.script(this.language.wording);
  }

  /**
   * Each of `names` tells the polygon's construction from any other. Her work is kept under the first, unless she has
   * some under another. Throws if the frames make no exercise.
   */
  start(polygon: Polygon, names: [string, ...string[]], from: number, to: number): void {
    const keyOf = (name: string): string => [from, to, name].join(" ");
    const exercise = names.map(keyOf).find((key) => recall(key) !== "") ?? keyOf(names[0]);
    if (this.#drawing && exercise === this.#exercise) return;
    const drawing = new core.Drawing(polygon, from, to);
    resumed(drawing, recall(exercise));
    this.unload();
    [this.#exercise, this.#drawing] = [exercise, drawing];
    this.#timeline = new Timeline(drawing.stage(), { paint: this.screen.paint, update: () => undefined });
    this.screen.show(this.#timeline);
    this.#timeline.seek(1);
    this.#show(drawing);
  }

  /** Puts a script's moves in the place of hers. Gives the refusal, which she is shown too, if it cannot. */
  resume(script: string): unknown {
    const drawing = this.#drawing;
    if (!drawing) return undefined;
    const refusal = resumed(drawing, script);
    if (refusal !== undefined) {
      this.#show(drawing);
      return refusal;
    }
    remember(this.#exercise, script);
    this.#timeline?.jump(1);
    this.#show(drawing);
    const { solved, moves } = drawing.state();
    if (solved) this.owner.solved({ script: drawing.script(this.language.wording), moves });
    return undefined;
  }

  /** The words stay under the tools until others come. */
  warn(words: string): void {
    if (words !== this.#warning.textContent) this.#warning.textContent = words;
  }

  unload(): void {
    this.#timeline?.stop();
    this.#timeline?.stage.free();
    this.#drawing?.free();
    this.#drawing = this.#timeline = undefined;
    this.screen.show(undefined);
  }

  handleKey(event: KeyboardEvent): void {
    handleKey(event, this);
  }

  announce(words: Sealed | undefined): void {
    this.#cursor.textContent = words ? this.language.text(words) : "";
  }

  hover(action: (drawing: Drawing, stage: Stage) => unknown): void {
    if (!this.#drawing || !this.#timeline) return;
    action(this.#drawing, this.#timeline.stage);
    this.screen.paint();
  }

  act(action: (drawing: Drawing, stage: Stage) => unknown): void {
    const [drawing, timeline] = [this.#drawing, this.#timeline];
    if (!drawing || !timeline) return;
    const before = drawing.state();
    const isMove = action(drawing, timeline.stage) === true;
    const { moves, hints, solved } = drawing.state();
    // The view may have to make room for what a move has found, or give it back.
    if (moves === before.moves) timeline.seek(1);
    else timeline.jump(1);
    if (isMove) timeline.replay();
    this.#show(drawing);
    if (moves === before.moves && hints === before.hints) return;
    const script = drawing.script(this.language.wording);
    remember(this.#exercise, script);
    this.owner.worked({ script, moves, score: drawing.score() });
    if (isMove && solved) this.owner.solved({ script, moves });
  }

  #show(drawing: Drawing): void {
    const { task, prompt, news, tool, moves, tally, hasHints, hasRuler, solved, canRedo, halfTold } = drawing.state();
    const goal = this.language.typeset(task);
    this.#task.dir = directionOf(goal);
    showWords(this.#task, goal);
    showWords(this.#words, [html("strong", {}, ...this.language.typeset(prompt)), " ", ...this.language.typeset(news)]);
    this.#count.textContent = this.language.text(tally);
    this.#hint.hidden = !hasHints;
    this.#why.hidden = hasHints || !this.isImpossible;
    this.#hint.textContent = halfTold ? this.say("Show the move") : this.say("Hint");
    for (const control of this.#tools) {
      control.setAttribute("aria-pressed", String(control.value === tool));
      control.hidden = control.value === "ruler" && !hasRuler;
    }
    this.#undo.setAttribute("aria-disabled", String(moves === 0));
    this.#redo.setAttribute("aria-disabled", String(!canRedo));
    this.#hint.setAttribute("aria-disabled", String(solved));
    this.offers.hidden = moves === 0;
    this.element.classList.toggle("solved", solved);
    this.screen.describe();
  }
}
