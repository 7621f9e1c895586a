/** Animates a picture toward its playhead, and moves that on with time. It knows nothing of the DOM but the clock. */

import type { Stage } from "#core";
import { advanceTo, cardCount, chapterOf, following, jump, seek } from "../state/playhead";
import type { Playhead, Reel, Speed, Step } from "../state/playhead";

export interface Audience {
  /** Something visible changed. */
  paint(): void;
  /** The frame's number, its card, or whether it is playing, changed. */
  update(): void;
}

/** The cards that the frames have. */
export interface Deck {
  count(frame: number): number;
  isPaced: boolean;
}

const GLIDE_SECONDS = 0.45;
export const reducedMotion = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

export class Timeline implements Reel {
  readonly count: number;
  readonly chapters: Uint32Array;
  first = 0;
  last: number;
  speed: Speed = 1;
  loop = false;
  deck: Deck | undefined;
  /** Whoever owns the playhead: it takes each step, and calls `show` with the result. Without one, the timeline does. */
  owner: ((step: Step) => void) | undefined;
  /** How far the frame's animation has run, from 0 to 1. */
  progress = 1;

  #shown: Playhead;
  #view: Window = window;
  #glide = 1;
  #glideSeconds = GLIDE_SECONDS;
  /** Seconds spent at rest on this frame. */
  #rested = 0;
  #visible = true;
  #request: number | undefined;
  #clock = 0;

  constructor(
    readonly stage: Stage,
    readonly audience: Audience,
  ) {
    this.count = stage.frameCount();
    this.chapters = stage.chapterStarts();
    this.last = this.count - 1;
    this.#shown = { frame: this.last, card: 1, playing: false, arrival: "cut" };
  }

  get frame(): number {
    return this.#shown.frame;
  }

  get card(): number {
    return this.#shown.card;
  }

  get playing(): boolean {
    return this.#shown.playing;
  }

  get isMoving(): boolean {
    return this.progress < 1;
  }

  get isPaced(): boolean {
    return this.deck?.isPaced ?? false;
  }

  get chapter(): number {
    return chapterOf(this, this.frame);
  }

  get cardCount(): number {
    return cardCount(this, this.frame);
  }

  cardsOf(frame: number): number {
    return this.deck?.count(frame) ?? 1;
  }

  /** How far the camera has come since the last jump, eased, from 0 to 1. */
  get glide(): number {
    return this.#glide * this.#glide * (3 - 2 * this.#glide);
  }

  /** The window whose clock it runs by. The one that runs this script may be hidden behind it. */
  set view(view: Window) {
    if (view === this.#view) return;
    this.stop();
    this.#view = view;
  }

  /** Time stands still while the picture is out of sight. */
  set visible(visible: boolean) {
    this.#visible = visible;
    if (visible) this.#wake();
  }

  take(step: Step): void {
    if (this.owner) this.owner(step);
    else this.show(step(this.#shown, this));
  }

  /** Shows a frame at rest, at once. */
  seek(frame: number): void {
    this.take(seek(frame));
  }

  /** Stops, and shows a frame at rest while the camera glides to it. */
  jump(frame: number): void {
    this.take(jump(frame));
  }

  show(playhead: Playhead): void {
    if (playhead === this.#shown) return;
    const { arrival, frame } = playhead;
    const followsOn = frame === this.frame + 1 && !this.isMoving;
    this.#shown = playhead;
    if (arrival === "cut") this.#glide = 1;
    if (arrival === "glide" || (arrival === "draw" && !followsOn)) this.startGlide();
    if (arrival !== "clock") this.#begin(arrival === "draw" && frame !== this.first);
    this.#announce();
  }

  /** Animates the present frame again. */
  replay(): void {
    this.#begin(true);
    this.#announce();
  }

  /** Makes the camera travel from where it is now, instead of cutting. */
  startGlide(seconds = GLIDE_SECONDS): void {
    this.stage.depart();
    this.#glide = this.#canMove ? 0 : 1;
    this.#glideSeconds = seconds;
    this.#wake();
  }

  stop(): void {
    if (this.#request !== undefined) this.#view.cancelAnimationFrame(this.#request);
    this.#request = undefined;
    this.#visible = false;
  }

  get #canMove(): boolean {
    return this.#visible && !reducedMotion();
  }

  #begin(isAnimated: boolean): void {
    this.progress = isAnimated && this.#canMove ? 0 : 1;
    this.#rested = 0;
  }

  #announce(): void {
    this.#wake();
    this.audience.paint();
    this.audience.update();
  }

  #wake(): void {
    if (this.#request !== undefined || !this.#visible) return;
    if (!this.playing && !this.isMoving && this.#glide === 1) return;
    this.#clock = performance.now();
    this.#request = this.#view.requestAnimationFrame(this.#tick);
  }

  readonly #tick = (): void => {
    // A long gap means that the tab was in the background, and is not to be caught up.
    const seconds = Math.min(0.1, (performance.now() - this.#clock) / 1000);
    const wasMoving = this.isMoving || this.#glide < 1;
    this.#glide = Math.min(1, this.#glide + seconds / this.#glideSeconds);
    const { frame, playing } = this.#advance(seconds * (this.speed === "chapter" ? 1 : this.speed));
    this.#request = undefined;
    this.#wake();
    if (frame !== this.frame || playing !== this.playing) this.take(advanceTo(frame, playing));
    else if (wasMoving) this.audience.paint();
  };

  /** Where so many seconds lead. At high speed that is several frames on. */
  #advance(seconds: number): Pick<Playhead, "frame" | "playing"> {
    const isStill = reducedMotion();
    let { frame, playing } = this;
    for (let left = seconds; left > 0;) {
      const length = this.stage.seconds(frame);
      const remaining = (1 - this.progress) * length;
      if (left < remaining) {
        this.progress += left / length;
        break;
      }
      this.progress = 1;
      if (frame === this.last && !this.loop) playing = false;
      if (!playing) break;
      this.#rested += left - remaining;
      left = this.#rested - this.stage.restSeconds(frame) - (isStill ? length : 0);
      if (left < 0) break;
      const onward = following(this, frame);
      if (onward !== frame + 1) this.startGlide();
      frame = onward;
      this.#begin(frame !== this.first);
    }
    return { frame, playing };
  }
}
