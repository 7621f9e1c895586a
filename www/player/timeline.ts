/** Which frame is showing, and how time moves it on. It knows nothing of the DOM but the animation clock. */

import type { Stage } from "#core";

/** A multiple of the normal speed, or only the last frame of each chapter. */
export type Speed = number | "chapter";

export interface Audience {
  /** Something visible changed. */
  paint(): void;
  /** The frame's number, its card, or whether it is playing, changed. */
  update(): void;
}

/** The cards that the frames have. */
export interface Deck {
  count(frame: number): number;
  /** Whether `next` and `previous` go through the cards too. Nothing then advances by itself. */
  isPaced: boolean;
}

const GLIDE_SECONDS = 0.45;
const reducedMotion = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

export class Timeline {
  readonly count: number;
  /** The first frame of each chapter. */
  readonly chapters: Uint32Array;
  first = 0;
  last: number;
  frame: number;
  /** Among the frame's cards, from 1. */
  card = 1;
  deck: Deck | undefined;
  /** How far the frame's animation has run, from 0 to 1. */
  progress = 1;
  playing = false;
  loop = false;
  speed: Speed = 1;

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
    this.frame = this.last = this.count - 1;
  }

  get chapter(): number {
    return this.chapterOf(this.frame);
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

  /** A frame's later cards lead to the next frame. So the last of an excerpt has none, unless it is all there is. */
  cardCount(frame = this.frame): number {
    return frame === this.last && this.first < this.last ? 1 : (this.deck?.count(frame) ?? 1);
  }

  chapterOf(frame: number): number {
    return this.chapters.findLastIndex((start) => start <= frame);
  }

  #endOf(chapter: number): number {
    return (this.chapters[chapter + 1] ?? this.count) - 1;
  }

  #confined(frame: number): number {
    return Math.max(this.first, Math.min(this.last, frame));
  }

  /** Shows a frame at rest, at once. */
  seek(frame: number, card = 1): void {
    this.#glide = 1;
    this.#show(frame, 1, card);
  }

  /** Stops, and shows a frame at rest while the camera glides to it. */
  jump(frame: number, card = 1): void {
    this.playing = false;
    this.startGlide();
    this.#show(frame, 1, card);
  }

  next(): void {
    this.playing = false;
    if (this.deck?.isPaced && this.card < this.cardCount()) this.#show(this.frame, 1, this.card + 1);
    else if (this.frame < this.last) this.#enter(this.frame + 1);
    else this.#show(this.frame, 1, this.card);
  }

  /** Animates the present frame again. */
  replay(): void {
    this.#show(this.frame, reducedMotion() || !this.#visible ? 1 : 0);
  }

  previous(): void {
    if (!this.deck?.isPaced) this.jump(this.frame - 1);
    else if (this.card > 1) this.jump(this.frame, this.card - 1);
    else if (this.frame > this.first) this.jump(this.frame - 1, Infinity);
  }

  nextChapter(): void {
    this.jump(this.#endOf(this.chapter) + 1);
  }

  /** Goes to the start of this chapter, or from there to the start of the one before. */
  previousChapter(): void {
    this.jump(this.chapters[this.chapterOf(this.frame - 1)] ?? 0);
  }

  play(): void {
    if (this.playing || this.first === this.last || this.deck?.isPaced) return;
    this.playing = true;
    if (this.progress < 1) this.#show(this.frame, this.progress);
    else this.#enter(this.#following());
  }

  pause(): void {
    if (this.playing) this.jump(this.frame);
  }

  toggle(): void {
    if (this.playing) this.pause();
    else if (this.deck?.isPaced) this.next();
    else this.play();
  }

  /** Makes the camera travel from where it is now, instead of cutting. */
  startGlide(seconds = GLIDE_SECONDS): void {
    this.stage.depart();
    this.#glide = reducedMotion() || !this.#visible ? 1 : 0;
    this.#glideSeconds = seconds;
    this.#wake();
  }

  stop(): void {
    if (this.#request !== undefined) this.#view.cancelAnimationFrame(this.#request);
    this.#request = undefined;
    this.#visible = false;
  }

  #following(): number {
    if (this.frame === this.last) return this.first;
    return this.speed === "chapter" ? this.#confined(this.#endOf(this.chapterOf(this.frame + 1))) : this.frame + 1;
  }

  /** Starts a frame's animation. */
  #enter(frame: number): void {
    if (frame !== this.frame + 1 || this.progress < 1) this.startGlide();
    this.#show(frame, reducedMotion() || !this.#visible || frame === this.first ? 1 : 0);
  }

  #show(frame: number, progress: number, card = 1): void {
    this.frame = this.#confined(frame);
    this.card = card === 1 ? 1 : Math.min(card, this.cardCount());
    this.progress = progress;
    this.#rested = 0;
    this.#wake();
    this.audience.paint();
    this.audience.update();
  }

  #wake(): void {
    if (this.#request !== undefined || !this.#visible) return;
    if (!this.playing && this.progress === 1 && this.#glide === 1) return;
    this.#clock = performance.now();
    this.#request = this.#view.requestAnimationFrame(this.#tick);
  }

  readonly #tick = (): void => {
    // A long gap means that the tab was in the background, and is not to be caught up.
    const seconds = Math.min(0.1, (performance.now() - this.#clock) / 1000);
    const moving = this.progress < 1 || this.#glide < 1;
    this.#request = undefined;
    this.#glide = Math.min(1, this.#glide + seconds / this.#glideSeconds);
    const [frame, playing] = [this.frame, this.playing];
    this.#advance(seconds * (this.speed === "chapter" ? 1 : this.speed));
    this.#wake();
    if (moving || frame !== this.frame) this.audience.paint();
    if (frame !== this.frame || playing !== this.playing) this.audience.update();
  };

  /** At high speed one tick passes several frames. */
  #advance(seconds: number): void {
    const still = reducedMotion();
    for (let left = seconds; left > 0;) {
      const length = this.stage.seconds(this.frame);
      const remaining = (1 - this.progress) * length;
      if (left < remaining) {
        this.progress += left / length;
        return;
      }
      this.progress = 1;
      if (this.frame === this.last && !this.loop) this.playing = false;
      if (!this.playing) return;
      this.#rested += left - remaining;
      left = this.#rested - this.stage.restSeconds(this.frame) - (still ? length : 0);
      if (left < 0) return;
      const frame = this.#following();
      if (frame !== this.frame + 1) this.startGlide();
      [this.frame, this.progress, this.#rested] = [frame, still || frame === this.first ? 1 : 0, 0];
    }
  }
}
