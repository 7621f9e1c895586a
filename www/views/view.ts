/** What a view and its widget ask of each other. */

import type { Offer, Polygon, Preview, Sides } from "#core";
import type { CosetFocus } from "../common/focus";
import type { Player, PlayerOwner } from "../player/player";
import type { Screens } from "../player/screens";
import type { Timeline } from "../player/timeline";

export interface Subject {
  sides: Sides;
  method: string;
  /** The whole chain of square roots, or nothing where n is not constructible. */
  chain: string;
  /** `n` or `2n`. */
  modulus: string;
  /** What the formula view shows: the kind of number, its multiplier, and the method. */
  number: string;
  k: number;
  radicals: string;
  /** A view that keeps this or the timeline must depend on `polygon`, for they are freed with it. */
  polygon: Polygon;
  /** Whether the reader goes through cards and moves as one sequence. */
  isExplaining: boolean;
  /** The construction's. There is none when its method has been refused. */
  timeline: Timeline | undefined;
}

/** The parts of a subject that a view can depend on, besides n. */
export type Dependency = "method" | "chain" | "modulus" | "number" | "k" | "radicals" | "polygon" | "isExplaining";

export interface ViewContext {
  screens: Screens;
  focus: CosetFocus;
  /** For a view that has a player of its own. */
  playerOwner: PlayerOwner;
  showsConstruction: () => boolean;
  /** Shows a frame of the construction. */
  visit: (frame: number) => void;
  chooseChain: (chain: number[]) => void;
  chooseModulus: (modulus: string) => void;
  chooseFormula: (changes: Partial<Record<"number" | "k" | "radicals", string>>) => void;
  chooseMethod: (method: string) => void;
  /** Starts to explain from a frame. */
  explain: (frame: number) => void;
  /** Stops explaining, and plays. */
  watch: () => void;
  accept: (offer: Offer) => void;
  /** Dashes something in over the construction. */
  preview: (preview: Preview | undefined) => void;
  /** Puts the construction's caption in a box, or without one, back under its picture. */
  lendCaption: (holder: HTMLElement | undefined) => void;
}

export interface View {
  readonly element: HTMLElement;
  /** With no construction on show, the element's frames are this player's. */
  readonly player?: Player;
  /** Called only when n or a dependency changes. Without a subject, the view gives back what it holds. */
  show(subject: Subject | undefined): void | Promise<void>;
  /** The construction's frame has changed. */
  follow?(timeline: Timeline): void;

  /** The element has applied new attributes, and set its frame. */
  resume?(): void;
}
