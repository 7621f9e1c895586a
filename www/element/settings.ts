/** The attributes, read and checked. */

import type { Sides } from "#core";
import { core } from "../core/guarded";
import { WordedError, message, type Message } from "../core/message";
import type { Speed } from "../player/timeline";
import { NUMBERS } from "../views/formula";
import { RADICAL_METHODS } from "../views/formula-panel";
import { VIEW_NAMES, type ViewName } from "../views/table";
import { hasSource, type Source } from "./source";

export const TEXT_ATTRIBUTES = [
  "n",
  "method",
  "chain",
  "src",
  "mode",
  "frame",
  "card",
  "from",
  "to",
  "view",
  "modulus",
  "number",
  "k",
  "radicals",
  "controls",
  "speed",
  "theme",
] as const;
export const FLAG_ATTRIBUTES = ["autoplay", "loop"] as const;
export const ATTRIBUTES = [...TEXT_ATTRIBUTES, ...FLAG_ATTRIBUTES];
type TextAttribute = (typeof TEXT_ATTRIBUTES)[number];
export type Attribute = (typeof ATTRIBUTES)[number];

export const DEFAULTS = {
  n: "17",
  method: "tower",
  chain: "",
  src: "",
  mode: "watch",
  frame: "end",
  card: "1",
  from: "0",
  to: "end",
  view: "construction tower",
  modulus: "2n",
  number: "cos",
  k: "2",
  radicals: "auto",
  controls: "full",
  speed: "1",
  theme: "auto",
};

export interface Settings {
  /** An author's construction, which gives the sides and stands in for the method. */
  source: Source | undefined;
  mode: "watch" | "explain" | "practice";
  sides: Sides;
  method: string;
  /** Completed. Empty where n is not constructible. */
  chain: string;
  /** Infinity stands for `end`. */
  frame: number;
  card: number;
  from: number;
  to: number;
  views: ("construction" | ViewName)[];
  modulus: "n" | "2n";
  /** Of the formula view. */
  number: string;
  k: number;
  radicals: string;
  controls: "full" | "minimal" | "none";
  speed: Speed;
  theme: "auto" | "light" | "dark";
  autoplay: boolean;
  loop: boolean;
}

export class FaultyAttribute extends WordedError {
  override readonly name = "Refusal";

  constructor(
    readonly attribute: TextAttribute,
    refusal: Message,
  ) {
    super(refusal);
  }
}

const excerpt = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

function oneOf<Choice extends string>(name: TextAttribute, text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((choice) => choice === text.toLowerCase());
  if (!choice)
    throw new FaultyAttribute(
      name,
      message("“{text}” is not a value for {name}. Give one of: {choices}.", {
        text: excerpt(text),
        name,
        choices: choices.join(", "),
      }),
    );
  return choice;
}

function readFrame(name: TextAttribute, text: string): number {
  if (text.toLowerCase() === "end") return Infinity;
  if (!/^\d+$/.test(text))
    throw new FaultyAttribute(
      name,
      message("“{text}” is not a value for {name}. Give a whole number from 0, or “end”.", {
        text: excerpt(text),
        name,
      }),
    );
  return Number(text);
}

function readCard(text: string): number {
  if (!/^0*[1-9]\d*$/.test(text))
    throw new FaultyAttribute(
      "card",
      message("“{text}” is not a value for card. Give a whole number from 1.", { text: excerpt(text) }),
    );
  return Number(text);
}

function readViews(text: string, isExplaining: boolean): Settings["views"] {
  const names = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((view) =>
      oneOf("view", view.toLowerCase() === "cosets" ? "lattice" : view, ["construction", ...VIEW_NAMES] as const),
    );
  // The cards have the button that leads on, so they must stand beside the picture.
  const leading = isExplaining ? [...names.filter((name) => name === "construction"), "periods" as const] : [];
  return [...new Set([...leading, ...names])];
}

function readMultiplier(text: string): number {
  if (!/^[-+]?\d{1,13}$/.test(text))
    throw new FaultyAttribute(
      "k",
      message("“{text}” is not a value for k. Give a whole number of up to 13 digits.", { text: excerpt(text) }),
    );
  return Number(text);
}

function readSpeed(text: string): Speed {
  const speed = Number(text.replace(/[x\u00d7]$/, ""));
  if (text === "chapter") return text;
  if (!(speed >= 0.1 && speed <= 100))
    throw new FaultyAttribute(
      "speed",
      message("“{text}” is not a value for speed. Give a number from 0.1 to 100, or “chapter”.", {
        text: excerpt(text),
      }),
    );
  return speed;
}

/** The views explain our own constructions, and would give an exercise away. */
export function standsAlone(element: Element): boolean {
  return hasSource(element) || textOf(element, "mode").toLowerCase() === "practice";
}

/** The defaults that depend on the element's other attributes. */
export function defaultsOfMode(element: Element): Partial<typeof DEFAULTS> {
  if (textOf(element, "mode").toLowerCase() === "explain") return { frame: "0", view: "construction periods" };
  return standsAlone(element) ? { view: "construction" } : {};
}

/** An attribute's text. One that is missing or blank has its default. */
export function textOf(element: Element, name: TextAttribute): string {
  const text = element.getAttribute(name)?.trim() ?? "";
  if (text !== "") return text;
  return (name === "mode" ? undefined : defaultsOfMode(element)[name]) ?? DEFAULTS[name];
}

/** An attribute as its property gives it: a number, if it is one that counts or measures. */
export function valueOf(element: Element, name: TextAttribute): number | string {
  const text = textOf(element, name);
  return ["frame", "card", "from", "to", "speed", "k"].includes(name) && Number.isFinite(Number(text))
    ? Number(text)
    : text;
}

export function flagOf(element: Element, name: (typeof FLAG_ATTRIBUTES)[number]): boolean {
  // Templates and query strings often spell out the false that HTML would have them leave off.
  return !["false", "0", undefined].includes(element.getAttribute(name)?.toLowerCase());
}

/** Throws an error that names the attribute at fault. The core must be loaded. */
export function readSettings(element: Element, source: Source | undefined): Settings {
  const text = (name: TextAttribute): string => textOf(element, name);
  const [from, to] = [readFrame("from", text("from")), readFrame("to", text("to"))];
  if (from > to)
    throw new FaultyAttribute(
      "from",
      message("“{text}” is not a value for from. Give a frame no later than “to”, which is {to}.", {
        text: excerpt(text("from")),
        to: text("to"),
      }),
    );
  const controls = { true: "full", controls: "full", false: "none" }[text("controls")] ?? text("controls");
  const [n, method, chain] = source
    ? [String(source.n), source.method ?? DEFAULTS.method, source.chain.join(",")]
    : [element.getAttribute("n") ?? DEFAULTS.n, text("method"), text("chain")];
  const sides = core.readSides(n, method);
  const modulus = oneOf("modulus", text("modulus"), ["n", "2n"]);
  const mode = oneOf("mode", text("mode"), ["watch", "explain", "practice"]);
  return {
    source,
    mode,
    sides,
    modulus: sides.constructible ? modulus : "n",
    chain: sides.constructible ? core.readChain(sides.n, chain) : "",
    method: core.readMethod(method),
    frame: readFrame("frame", text("frame")),
    card: readCard(text("card")),
    from,
    to,
    views: readViews(text("view"), mode === "explain"),
    number: oneOf("number", text("number"), Object.keys(NUMBERS)),
    k: readMultiplier(text("k")),
    radicals: oneOf("radicals", text("radicals"), Object.keys(RADICAL_METHODS)),
    controls: oneOf("controls", controls, ["full", "minimal", "none"]),
    speed: readSpeed(text("speed")),
    theme: oneOf("theme", text("theme"), ["auto", "light", "dark"]),
    autoplay: flagOf(element, "autoplay"),
    loop: flagOf(element, "loop"),
  };
}
