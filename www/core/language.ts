/** Puts the page's messages and the core's prose into one language. */

import type { Sealed, Wording } from "#core";
import { messageOf, typeset, type Child } from "../dom";
import { core, onRestart } from "./guarded";
import { piecesOf, placesOf, type English, type Message, type Places, type Values, type Words } from "./message";
import { registry, type Catalogue } from "./registry";

export class Language {
  #wording: Wording | undefined;

  /** With no catalogue, it is English. */
  constructor(readonly catalogue?: Catalogue) {}

  get tag(): string {
    return this.catalogue?.tag ?? "en";
  }

  /** The same language within the core, which must have been loaded. */
  get wording(): Wording {
    return (this.#wording ??= new core.Wording(JSON.stringify(this.catalogue)));
  }

  /** The core has been replaced. */
  forgetWording(): void {
    this.#wording = undefined;
  }

  /** `say("Step {frame} of {last}", { frame, last })`. `scripts/messages.js` gathers these for translators. */
  readonly say = <const Text extends English>(english: Text, ...[values]: Values<Text>): string =>
    this.text({ english, values: values ?? {} });

  /** The same, where the places hold nodes. */
  weave<const Text extends string>(english: Text, nodes: Record<Places<Text>, Node>): Child[] {
    const pieces = piecesOf(this.#template(english, nodes));
    return pieces.map((piece, i) => (i % 2 === 1 ? nodes[piece as Places<Text>] : piece));
  }

  text(words: Words): string {
    if ("sealed" in words) return this.wording.text(words);
    const fill = (piece: string, i: number): string => {
      const value = i % 2 === 1 ? (words.values[piece] ?? "") : piece;
      if (typeof value === "string") return value;
      return typeof value === "number" ? this.number(value) : this.text(value);
    };
    return piecesOf(this.#template(words.english, words.values)).map(fill).join("");
  }

  /** With its thousands grouped. `toLocaleString` takes tens of milliseconds to load its tables. */
  number(value: number): string {
    if (value < 10000) return this.decimals(String(value));
    const given = this.say("{thousands},{units}", { thousands: "", units: "" });
    const mark = given === this.decimals(".") ? "\u00a0" : given;
    return String(value).replace(/\B(?=(\d{3})+$)/g, () => mark);
  }

  /** Text in which every full stop is a decimal point. */
  decimals(text: string): string {
    return this.say("{whole}.{decimals}", { whole: "", decimals: "" }) === "," ? text.replaceAll(".", ",") : text;
  }

  /** Text and MathML. */
  typeset(prose: Sealed): Child[] {
    return typeset(this.wording.markup(prose));
  }

  /** What to tell the reader of something that was thrown. */
  explain(error: unknown): string {
    const prose = error instanceof Error && "prose" in error ? (error.prose as Words | undefined) : undefined;
    return prose ? this.text(prose) : messageOf(error);
  }

  /** A translation is passed over unless it has the places of the English. A singular may spell its count out. */
  #template(english: Message["english"], values: Record<string, unknown>): string {
    const [one, many] = typeof english === "string" ? [english] : english;
    const count = Number(values.count);
    const form = many === undefined ? 0 : this.catalogue?.plurals[count < 100 ? count : 100 + (count % 100)];
    const translation = this.catalogue?.messages[one]?.[form ?? 0];
    if (translation) {
      const own = placesOf(translation);
      const needed = placesOf(one).filter((place) => place !== "count" || count !== 1);
      if (own.every((place) => Object.hasOwn(values, place)) && needed.every((place) => own.includes(place)))
        return translation;
    }
    return many === undefined || count === 1 ? one : many;
  }
}

export const ENGLISH = new Language();
const made = new Map<Catalogue, Language>();

onRestart(() => {
  for (const language of [ENGLISH, ...made.values()]) language.forgetWording();
});

/** The loaded language for a tag: `de-CH`, and then `de`. */
export function findLanguage(tag: string): Language | undefined {
  for (const parts = tag.trim().toLowerCase().split(/[-_]/); parts.length > 0; parts.pop()) {
    const catalogue = registry.catalogues.get(parts.join("-"));
    if (catalogue) {
      const language = made.get(catalogue) ?? new Language(catalogue);
      made.set(catalogue, language);
      return language;
    }
    if (parts.join("-") === "en") return ENGLISH;
  }
  return undefined;
}

/** A class that extends this can use its language as its fields are initialised. */
export class Speaker {
  readonly say: Language["say"];

  constructor(readonly language: Language) {
    this.say = language.say;
  }
}
