/** A picture with its controls and its caption, all kept in step with one timeline. */

import type { Stage } from "#core";
import { directionOf } from "../common/direction";
import type { CosetFocus } from "../common/focus";
import { showWords } from "../common/names";
import { hostLanguage } from "../common/shadow";
import { Speaker } from "../core/language";
import { html, type Child } from "../dom";
import { Controls } from "./controls";
import { answerKey, cameraAction, steppingAction } from "./keys";
import type { Screen } from "./screen";
import { StepList } from "./step-list";
import { Timeline } from "./timeline";

export interface PlayerOwner {
  /** The reader chose a speed. */
  speed(speed: string): void;
  /** Without this, the player has no list of steps. */
  toggleSteps?: () => void;
  /** The timeline moved, started or stopped. */
  update?(timeline: Timeline): void;
}

export class Player extends Speaker {
  readonly controls: Controls;
  readonly steps = new StepList(this.language);
  readonly element: HTMLElement;
  readonly #chapter = html("p", { class: "chapter" });
  readonly #words = html("p", { class: "words", "aria-atomic": "true" });
  readonly #offers = html("p", { class: "offers" });
  readonly #caption = html("div", { class: "caption", part: "caption" }, this.#chapter, this.#words, this.#offers);
  timeline: Timeline | undefined;
  #captioned: number | undefined;
  /** The caption on show came while playing, and so has not been announced. */
  #isUnheard = false;

  constructor(
    readonly screen: Screen,
    focus: CosetFocus,
    readonly owner: PlayerOwner,
  ) {
    super(screen.language);
    screen.makeInteractive(focus);
    this.controls = new Controls(this.language, owner);
    this.element = html("div", { class: "player" }, this.screen.element, this.controls.element, this.#caption);
    // A caption that has to scroll must be within the keyboard's reach.
    const sizes = new ResizeObserver(() => {
      if (this.#caption.scrollHeight > this.#caption.clientHeight) this.#caption.tabIndex = 0;
      else this.#caption.removeAttribute("tabindex");
    });
    for (const box of [this.#caption, this.#chapter, this.#words]) sizes.observe(box);
  }

  /** Takes over a stage, and frees the one before. Nothing is drawn until the timeline is told to seek. */
  load(stage: Stage | undefined, description = "", offers: Child[] = []): Timeline | undefined {
    this.timeline?.stop();
    this.timeline?.stage.free();
    this.timeline = stage && new Timeline(stage, { paint: this.screen.paint, update: () => this.#update() });
    this.#captioned = undefined;
    this.#offers.replaceChildren(...offers);
    this.element.classList.toggle("still", this.timeline?.count === 1);
    this.screen.canvas.setAttribute("aria-label", description);
    this.screen.show(this.timeline);
    this.refresh();
    return this.timeline;
  }

  /** Call after changing the timeline's bounds or speed. */
  refresh(): void {
    this.controls.show(this.timeline);
    if (this.timeline) this.controls.update(this.timeline);
    this.steps.show(this.timeline);
  }

  /** Puts the caption in another box, or without one, back under the picture. */
  lendCaption(holder: HTMLElement | undefined): void {
    if (this.#caption.parentElement === (holder ?? this.element)) return;
    if (holder) holder.append(this.#caption);
    else this.controls.element.after(this.#caption);
  }

  /** Jumps to a frame that the reader chose further down, and scrolls back up if most of the picture is out of sight. */
  visit(frame: number): void {
    const { top, bottom } = this.screen.element.getBoundingClientRect();
    if (top + bottom < 0) this.screen.element.scrollIntoView({ block: "start" });
    this.timeline?.jump(frame);
  }

  handleKey(event: KeyboardEvent, isPresenting: boolean): void {
    if (this.timeline)
      answerKey(event, steppingAction(event, this.timeline, isPresenting) ?? cameraAction(event, this.screen));
  }

  /** A screen reader hears it only if the reader asked for it: not as the page loads, nor while it plays. */
  #showCaption(timeline: Timeline): void {
    const isFirst = !this.#words.hasChildNodes();
    this.#captioned = timeline.frame;
    this.#isUnheard = timeline.playing;
    this.#words.ariaLive = isFirst || timeline.playing ? "off" : "polite";
    const { action, reason, authors } = timeline.stage.words(timeline.frame);
    const [first, second, third = this.language.tag] = authors.map((isAuthors) =>
      isAuthors ? hostLanguage(this.element) : undefined,
    );
    const title = this.language.typeset(timeline.stage.chapterTitle(timeline.chapter));
    this.#chapter.replaceChildren(...title);
    Object.assign(this.#chapter, { lang: third, dir: directionOf(title) });
    const [opening, rest] = [this.language.typeset(action), this.language.typeset(reason)];
    this.#words.dir = directionOf([...opening, ...rest]);
    showWords(this.#words, [
      html("strong", { lang: first, dir: directionOf(opening) }, ...opening),
      " ",
      html("span", { lang: second, dir: directionOf(rest) }, ...rest),
    ]);
    this.screen.describe();
  }

  #update(): void {
    const { timeline } = this;
    if (!timeline) return;
    const isNewFrame = this.#captioned !== timeline.frame;
    if (isNewFrame || (this.#isUnheard && !timeline.playing)) this.#showCaption(timeline);
    this.controls.update(timeline);
    this.steps.update();
    this.owner.update?.(timeline);
    if (isNewFrame && this.#caption.hasAttribute("tabindex")) this.#caption.scrollTop = 0;
  }
}
