/** Which frame and card a picture is at, and each way of stepping from there. */

/** A multiple of the normal speed, or only the last frame of each chapter. */
export type Speed = number | "chapter";

/** What there is to step through. */
export interface Reel {
  readonly count: number;
  /** The first frame of each chapter. */
  readonly chapters: readonly number[] | Uint32Array;
  /** The frames that the reader can reach. */
  readonly first: number;
  readonly last: number;
  readonly speed: Speed;
  /** Whether `next` and `previous` go through the cards too. Nothing then advances by itself. */
  readonly isPaced: boolean;
  cardsOf(frame: number): number;
}

/**
 * How the picture comes to a frame.
 * - `cut`: at once, and at rest
 * - `glide`: at rest, while the camera travels
 * - `rest`: at rest, with the camera left to finish its way
 * - `draw`: with its move animated
 * - `clock`: time has brought it there, and goes on
 */
export type Arrival = "cut" | "glide" | "rest" | "draw" | "clock";

export interface Playhead {
  readonly frame: number;
  /** Among the frame's cards, from 1. */
  readonly card: number;
  readonly playing: boolean;
  readonly arrival: Arrival;
}

/** It gives the very same playhead if it does nothing. */
export type Step = (at: Playhead, reel: Reel) => Playhead;

export const confined = (reel: Reel, frame: number): number => Math.max(reel.first, Math.min(reel.last, frame));

export const chapterOf = (reel: Reel, frame: number): number => reel.chapters.findLastIndex((start) => start <= frame);

const endOfChapter = (reel: Reel, frame: number): number =>
  (reel.chapters[chapterOf(reel, frame) + 1] ?? reel.count) - 1;

/** A frame's later cards lead to the next frame. So the last of an excerpt has none, unless it is all there is. */
export function cardCount(reel: Reel, frame: number): number {
  return frame === reel.last && reel.first < reel.last ? 1 : reel.cardsOf(frame);
}

/** The frame that playing comes to after this one. */
export function following(reel: Reel, frame: number): number {
  if (frame === reel.last) return reel.first;
  return reel.speed === "chapter" ? confined(reel, endOfChapter(reel, frame + 1)) : frame + 1;
}

/** The nearest frame and card that exist, not playing. */
export function stoppedAt(reel: Reel, wanted: number, card: number, arrival: Arrival): Playhead {
  const frame = confined(reel, wanted);
  // Counting the cards means making them.
  return { frame, card: card === 1 ? 1 : Math.min(card, cardCount(reel, frame)), playing: false, arrival };
}

/** If it is playing, it plays on from there. */
export function seek(frame: number, card = 1): Step {
  return (at, reel) => ({ ...stoppedAt(reel, frame, card, "cut"), playing: at.playing });
}

export function scrub(frame: number): Step {
  return (_, reel) => stoppedAt(reel, frame, 1, "cut");
}

export function jump(frame: number, card = 1): Step {
  return (_, reel) => stoppedAt(reel, frame, card, "glide");
}

export const toStart: Step = jump(0);

export const toEnd: Step = (_, reel) => stoppedAt(reel, reel.last, reel.isPaced ? Infinity : 1, "glide");

export const next: Step = ({ frame, card }, reel) => {
  if (reel.isPaced && card < cardCount(reel, frame)) return stoppedAt(reel, frame, card + 1, "rest");
  if (frame < reel.last) return stoppedAt(reel, frame + 1, 1, "draw");
  return stoppedAt(reel, frame, card, "rest");
};

export const previous: Step = (at, reel) => {
  if (!reel.isPaced) return stoppedAt(reel, at.frame - 1, 1, "glide");
  if (at.card > 1) return stoppedAt(reel, at.frame, at.card - 1, "glide");
  return at.frame > reel.first ? stoppedAt(reel, at.frame - 1, Infinity, "glide") : at;
};

export const nextChapter: Step = ({ frame }, reel) => stoppedAt(reel, endOfChapter(reel, frame) + 1, 1, "glide");

/** To the start of this chapter, or from there to the start of the one before. */
export const previousChapter: Step = ({ frame }, reel) =>
  stoppedAt(reel, reel.chapters[chapterOf(reel, frame - 1)] ?? 0, 1, "glide");

/** `isMoving` says that the present frame's move is still being drawn, and so is to be finished first. */
export function play(isMoving = false): Step {
  return (at, reel) => {
    if (at.playing || reel.first === reel.last || reel.isPaced) return at;
    if (isMoving) return { frame: at.frame, card: 1, playing: true, arrival: "clock" };
    return { frame: following(reel, at.frame), card: 1, playing: true, arrival: "draw" };
  };
}

export const pause: Step = (at, reel) => (at.playing ? stoppedAt(reel, at.frame, 1, "glide") : at);

export function toggle(isMoving = false): Step {
  return (at, reel) => {
    if (at.playing) return pause(at, reel);
    return reel.isPaced ? next(at, reel) : play(isMoving)(at, reel);
  };
}

/** What the clock does. */
export function advanceTo(frame: number, playing: boolean): Step {
  return () => ({ frame, card: 1, playing, arrival: "clock" });
}
