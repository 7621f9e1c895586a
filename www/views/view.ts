/** What a view and its widget ask of each other. */

import type { Polygon, Sides } from "#core";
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
  /** The construction's. There is none when its method has been refused. */
  timeline: Timeline | undefined;
}

/** The parts of a subject that a view can depend on, besides n. */
export type Dependency = "method" | "chain" | "modulus" | "number" | "k" | "radicals" | "polygon";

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
}

export interface View {
  readonly element: HTMLElement;
  /** With no construction on show, the element's frames are this player's. */
  readonly player?: Player;
  /** Called only when n or a dependency changes. Without a subject, the view gives back what it holds. */
  show(subject: Subject | undefined): void | Promise<void>;
  /** The construction's frame has changed. */
  follow?(timeline: Timeline): void;
  /** The construction has been painted, perhaps part of the way through a frame. */
  animate?(timeline: Timeline): void;
  /** The element has applied new attributes, and set its frame. */
  resume?(): void;
}
