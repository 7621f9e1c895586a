/**
 * What is on show, as one value. The element, the address and the header render it, and never write to each other.
 *
 * Whatever a reader or a host does is a transition: a pure function from this value to the next. Those of the reader are
 * in `choices.ts` and `stepping.ts`, and those of the host and the core in `loading.ts`.
 */

import { DEFAULTS, changedNames, hasSource, type Asked, type Attribute, type Attributes } from "./attributes";
import type { Playhead, Reel } from "./playhead";

/** A method of the element that can be called before there is a picture. */
export type Call = "play" | "pause" | "next" | "previous";

/** There is no picture yet of what is asked for. */
export interface Waiting {
  /** `absent` is out of any document. `recovering` is drawing itself again, since the core was replaced. */
  readonly stage: "absent" | "computing" | "recovering";
  /** The attributes that have been written since there was one. */
  readonly written: readonly Attribute[];
  readonly calls: readonly Call[];
}

export type Loading =
  | Waiting
  /** The picture is there. At `ready`, so are the views. */
  | { readonly stage: "shown" | "ready" }
  /** What is asked for is faulty, and the last good picture stays. */
  | { readonly stage: "refused"; readonly error: unknown; readonly written: readonly Attribute[] }
  /** The core failed at this element's work. Loading again unasked might repeat that without end. */
  | { readonly stage: "stopped"; readonly error: unknown };

export interface Picture {
  readonly n: number;
  /** The text that n was read from. There is none if a script gave it. */
  readonly typedAs: string | undefined;
  readonly reel: Reel;
  readonly playhead: Playhead;
}

/** Something that has happened without the reader's asking. */
export type Notice = "chainNotFollowed" | "scriptLost";

export interface Editing {
  /** What was asked for before a script of it was written out, with that script. */
  readonly original?: { readonly asked: Asked; readonly written: string };
}

/** What the reader has typed for n, and has not yet been taken. */
export interface Entry {
  readonly text: string;
  readonly problem?: string;
}

export interface Show extends Asked {
  readonly loading: Loading;
  /** It counts the loads. Work for an earlier one is given up. */
  readonly attempt: number;
  /** While something else loads or is refused, it is that of an earlier request. */
  readonly picture: Picture | undefined;
  /** It counts the reader's departures for somewhere else. Each is an entry in the history, and frees the camera. */
  readonly visit: number;
  readonly listsSteps: boolean;
  readonly notice: Notice | undefined;

  // Only the full page has these.
  readonly isHome: boolean;
  readonly editing: Editing | undefined;
  readonly entry: Entry | undefined;
}

export type Transition = (show: Show) => Show;

export const BLANK: Show = {
  attributes: {},
  script: undefined,
  loading: { stage: "absent", written: [], calls: [] },
  attempt: 0,
  picture: undefined,
  visit: 0,
  listsSteps: false,
  notice: undefined,
  isHome: false,
  editing: undefined,
  entry: undefined,
};

export const isWaiting = (loading: Loading): loading is Waiting => "calls" in loading;

export const writtenIn = (loading: Loading): readonly Attribute[] => ("written" in loading ? loading.written : []);

export const isDrawn = ({ loading }: Show): boolean => loading.stage === "shown" || loading.stage === "ready";

export const isSettled = ({ loading }: Show): boolean => loading.stage === "ready" || "error" in loading;

/** The number of sides. While the attribute is unread or faulty, its text. */
export function sidesAsked(show: Show): number | string {
  const text = show.attributes.n ?? DEFAULTS.n;
  if (show.picture && show.picture.typedAs === (hasSource(show) ? undefined : text)) return show.picture.n;
  return /^\d{1,15}$/.test(text) ? Number(text) : text;
}

/** With n, unless a script gives it. Without either, the last frame would have the address of the first screen. */
export function namingPolygon(asked: Asked): Attributes {
  return hasSource(asked) ? asked.attributes : { ...asked.attributes, n: asked.attributes.n ?? DEFAULTS.n };
}

/** Changes attributes, and loads nothing. Any but the theme leaves the first screen. */
export function withAttributes(show: Show, changes: Attributes): Show {
  const attributes = { ...show.attributes, ...changes };
  const changed = changedNames(show.attributes, attributes);
  if (changed.length === 0) return show;
  if (!show.isHome || changed.every((name) => name === "theme")) return { ...show, attributes };
  return { ...show, attributes: namingPolygon({ ...show, attributes }), isHome: false };
}

/** Starts a new load, in the place of any that is under way. */
export function reloading(show: Show, written: readonly Attribute[] = []): Show {
  const { loading } = show;
  const calls = isWaiting(loading) ? loading.calls : [];
  const stage = loading.stage === "absent" ? "absent" : "computing";
  return {
    ...show,
    attempt: show.attempt + 1,
    loading: { stage, written: [...new Set([...writtenIn(loading), ...written])], calls },
  };
}

/** Changes attributes, and loads them if any is new. */
export function asking(show: Show, changes: Attributes): Show {
  const changed = withAttributes(show, changes);
  return changed === show ? show : reloading(changed, changedNames(show.attributes, changed.attributes));
}
