/** Taylor's square-root picture. It follows the construction's chapter, until the reader plays it by itself. */

import { core } from "../core/guarded";
import { Speaker } from "../core/language";
import { button, html } from "../dom";
import { answerKey, cameraAction } from "../player/keys";
import { Player } from "../player/player";
import type { Timeline } from "../player/timeline";
import { next, scrub } from "../state/playhead";
import type { Subject, View, ViewContext } from "./view";

export class RootsView extends Speaker implements View {
  readonly player: Player;
  readonly element: HTMLElement;
  readonly #toggle = button(
    { class: "offer", "aria-pressed": "false" },
    () => this.#playAlone(!this.#isAlone),
    this.say("Play it by itself"),
  );
  readonly #note = html("p", { class: "note modulus" });
  #subject: Subject | undefined;
  #isAlone = false;
  /** The chapter of the construction that it last followed. */
  #chapter: number | undefined;
  /** The frame to return to when the reader's own choice of chain comes back. */
  #resume: number | undefined;

  constructor(readonly context: ViewContext) {
    super(context.screens.language);
    const { screens, focus, playerOwner, chooseChain } = context;
    this.player = new Player(screens.add(this.say("The square-root picture")), focus, playerOwner);
    const { screen, element, controls } = this.player;
    this.element = element;
    element.classList.add("roots");
    element.setAttribute("part", "roots");
    screen.element.before(this.#note);
    controls.element.before(html("p", { class: "actions by-itself needs-construction" }, this.#toggle));
    element.addEventListener("keydown", (event) => {
      if (this.#isAlone || !context.showsConstruction())
        this.player.handleKey(event, context.screens.presenter.isPresenting);
      else answerKey(event, cameraAction(event, screen));
    });
    // The construction that it would follow is then out of sight.
    screen.onPresent = () => this.#playAlone(true);
    screen.marked = () => ({ coset: focus.pointed ?? (this.#isAlone ? undefined : focus.present?.whole) });
    screen.onPick = ({ chain, coset }) => {
      const own = this.#subject?.chain.split(",").map(Number) ?? [];
      if (!chain) {
        if (coset) focus.visit(coset);
        return;
      }
      this.#playAlone(true);
      if (chain.every((root, step) => root === own[step])) {
        this.player.timeline?.take(next);
      } else {
        this.#resume = chain.length - 1;
        chooseChain(chain);
      }
    };
  }

  show(subject: Subject | undefined): void {
    [this.#subject, this.#chapter] = [subject, undefined];
    const stage = subject && core.rootsStage(subject.sides.n, subject.chain);
    this.#note.textContent = this.say(
      "These numbers are the angles between the {n}-gon’s diagonals, in steps of 180°/{n}. A whole turn is {modulus} steps, so they are taken modulo {modulus}.",
      { n: String(subject?.sides.n), modulus: String(2 * (subject?.sides.n ?? 0)) },
    );
    const description = this.say("The units modulo {modulus}, each with an arrow to its square.", {
      modulus: String(2 * (subject?.sides.n ?? 0)),
    });
    this.player.load(stage, description)?.seek(Infinity);
  }

  follow(construction: Timeline): void {
    const [subject, { timeline }, { chapter }] = [this.#subject, this.player, construction];
    if (!subject || !timeline || chapter === this.#chapter || !this.context.showsConstruction()) return;
    const isFirst = this.#chapter === undefined;
    this.#chapter = chapter;
    if (this.#resume !== undefined) return;
    this.#setAlone(false);
    const frame = core.rootsFrame(subject.polygon, subject.chain, chapter) ?? Infinity;
    if (isFirst) timeline.take(scrub(frame));
    else timeline.jump(frame);
  }

  /** Plays the step that the reader chose, if that is why the chain changed. */
  resume(): void {
    if (this.#resume === undefined) return;
    this.player.timeline?.seek(this.#resume);
    this.player.timeline?.take(next);
    this.#resume = undefined;
  }

  #setAlone(isAlone: boolean): void {
    this.#isAlone = isAlone;
    this.#toggle.ariaPressed = String(isAlone);
    this.element.classList.toggle("alone", isAlone);
  }

  #playAlone(isAlone: boolean): void {
    this.#setAlone(isAlone);
    const timeline = this.#subject?.timeline;
    if (isAlone || !timeline) return;
    this.#chapter = -1;
    this.follow(timeline);
  }
}
