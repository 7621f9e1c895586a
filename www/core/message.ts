/** A sentence as data: its English, with named places, and the values that fill them. */

import type { Sealed } from "#core";

/** What can be put into a language: a message of the page, or prose of the core. */
export type Words = Message | Sealed;

/** A number is shown with its thousands grouped. A string stays as it is. */
export type Value = string | number | Words;

/** One sentence, or a singular and a plural, between which the value `count` chooses. */
export type English = string | readonly [one: string, many: string];

export type Places<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Places<Rest> : never;

/** The compiler asks for a value for each place. */
export type Values<Text extends English> = Text extends string
  ? [Places<Text>] extends [never]
    ? []
    : [values: Record<Places<Text>, Value>]
  : [values: Record<Places<Text[number]>, Value> & { count: number }];

export interface Message {
  english: English;
  values: Record<string, Value>;
}

/** For words whose language is not known yet. `scripts/messages.js` gathers them, as it does those of `say`. */
export function message<const Text extends English>(english: Text, ...[values]: Values<Text>): Message {
  return { english, values: values ?? {} };
}

/** Splits a sentence, so that every second piece is the name of a place. */
export function piecesOf(template: string): string[] {
  return template.split(/\{([a-z]+)\}/i);
}

export const placesOf = (template: string): string[] => piecesOf(template).filter((_, i) => i % 2 === 1);

/** An error that a reader will see. Its `message` is English, and its `prose` can be shown in any language. */
export class WordedError extends Error {
  constructor(
    readonly prose: Message,
    options?: ErrorOptions,
  ) {
    super(inEnglish(prose), options);
  }
}

/** For a message whose values are strings. */
function inEnglish({ english, values }: Message): string {
  const fill = (piece: string, i: number): string => {
    const value = i % 2 === 1 ? values[piece] : piece;
    return typeof value === "string" ? value : "";
  };
  return piecesOf(typeof english === "string" ? english : english[1])
    .map(fill)
    .join("");
}
