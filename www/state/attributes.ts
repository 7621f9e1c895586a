/** What is asked for: the attributes as they were written, and an author's script. */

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
export type TextAttribute = (typeof TEXT_ATTRIBUTES)[number];
export type FlagAttribute = (typeof FLAG_ATTRIBUTES)[number];
export type Attribute = TextAttribute | FlagAttribute;

/** As a list of changes, a name with the value `undefined` takes that attribute away. */
export type Attributes = Readonly<Partial<Record<Attribute, string>>>;

export interface Asked {
  readonly attributes: Attributes;
  /** The element's inline script. It comes before `src`, and either comes before n and the method. */
  readonly script: string | undefined;
}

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

/** Where the full page starts otherwise than the element does. */
export const PAGE_DEFAULTS = { view: "construction periods", modulus: "n" };

export const hasSource = ({ script, attributes }: Asked): boolean =>
  script !== undefined || Boolean(attributes.src?.trim());

export const modeOf = (asked: Asked): string => textOf(asked, "mode").toLowerCase();

export const methodOf = (asked: Asked): string => textOf(asked, "method").toLowerCase();

/** The views explain our own constructions, and would give an exercise away. */
export const standsAlone = (asked: Asked): boolean => hasSource(asked) || modeOf(asked) === "practice";

/** The defaults that depend on the other attributes. */
export function defaultsOfMode(asked: Asked): Attributes {
  if (modeOf(asked) === "explain") return { frame: "0", view: "construction periods" };
  return standsAlone(asked) ? { view: "construction" } : {};
}

/** An attribute's text. One that is missing or blank has its default. */
export function textOf(asked: Asked, name: TextAttribute): string {
  const text = asked.attributes[name]?.trim() ?? "";
  if (text !== "") return text;
  return (name === "mode" ? undefined : defaultsOfMode(asked)[name]) ?? DEFAULTS[name];
}

/** An attribute as its property gives it: a number, if it is one that counts or measures. */
export function valueOf(asked: Asked, name: TextAttribute): number | string {
  const text = textOf(asked, name);
  const isNumber = ["frame", "card", "from", "to", "speed", "k"].includes(name) && Number.isFinite(Number(text));
  return isNumber ? Number(text) : text;
}

export function flagOf({ attributes }: Asked, name: FlagAttribute): boolean {
  // Templates and query strings often spell out the false that HTML would have them leave off.
  return !["false", "0", undefined].includes(attributes[name]?.toLowerCase());
}

/** Infinity stands for `end`. There is none for a text that names no frame. */
export function frameIn(text: string): number | undefined {
  if (text.toLowerCase() === "end") return Infinity;
  return /^\d+$/.test(text) ? Number(text) : undefined;
}

export function cardIn(text: string): number | undefined {
  return /^0*[1-9]\d*$/.test(text) ? Number(text) : undefined;
}

export function changedNames(before: Attributes, after: Attributes): Attribute[] {
  return ATTRIBUTES.filter((name) => before[name] !== after[name]);
}
