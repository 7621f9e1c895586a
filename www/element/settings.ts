/** The attributes, read and checked. */

import type { Sides } from "#core";
import { core } from "../core/guarded";
import { WordedError, message, type Message } from "../core/message";
import { DEFAULTS, cardIn, flagOf, frameIn, textOf, type Asked, type TextAttribute } from "../state/attributes";
import type { Speed } from "../state/playhead";
import { NUMBERS } from "../views/formula";
import { RADICAL_METHODS } from "../views/formula-panel";
import { VIEW_NAMES, type ViewName } from "../views/table";
import type { Source } from "./source";

/** The frame and the card are not among them: those belong to the playhead. */
export interface Settings {
  /** An author's construction, which gives the sides and stands in for the method. */
  source: Source | undefined;
  mode: "watch" | "explain" | "practice";
  sides: Sides;
  method: string;
  /** Completed. Empty where n is not constructible. */
  chain: string;
  /** Infinity stands for `end`. */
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
  const frame = frameIn(text);
  if (frame === undefined)
    throw new FaultyAttribute(
      name,
      message("“{text}” is not a value for {name}. Give a whole number from 0, or “end”.", {
        text: excerpt(text),
        name,
      }),
    );
  return frame;
}

function checkCard(text: string): void {
  if (cardIn(text) === undefined)
    throw new FaultyAttribute(
      "card",
      message("“{text}” is not a value for card. Give a whole number from 1.", { text: excerpt(text) }),
    );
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

/** Throws an error that names the attribute at fault. The core must be loaded. */
export function readSettings(asked: Asked, source: Source | undefined): Settings {
  const text = (name: TextAttribute): string => textOf(asked, name);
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
    : [asked.attributes.n ?? DEFAULTS.n, text("method"), text("chain")];
  const sides = core.readSides(n, method);
  const modulus = oneOf("modulus", text("modulus"), ["n", "2n"]);
  const mode = oneOf("mode", text("mode"), ["watch", "explain", "practice"]);
  readFrame("frame", text("frame"));
  checkCard(text("card"));
  return {
    source,
    mode,
    sides,
    modulus: sides.constructible ? modulus : "n",
    chain: sides.constructible ? core.readChain(sides.n, chain) : "",
    method: core.readMethod(method),
    from,
    to,
    views: readViews(text("view"), mode === "explain"),
    number: oneOf("number", text("number"), Object.keys(NUMBERS)),
    k: readMultiplier(text("k")),
    radicals: oneOf("radicals", text("radicals"), Object.keys(RADICAL_METHODS)),
    controls: oneOf("controls", controls, ["full", "minimal", "none"]),
    speed: readSpeed(text("speed")),
    theme: oneOf("theme", text("theme"), ["auto", "light", "dark"]),
    loop: flagOf(asked, "loop"),
  };
}
