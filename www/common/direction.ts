/** The direction of an author's words. */

import type { Child } from "../dom";

const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/** That of the first letter outside any formula. `dir="auto"` would go by a formula that opens the sentence. */
export function directionOf(words: Child[]): "ltr" | "rtl" {
  const letter = /\p{L}/u.exec(words.filter((piece) => typeof piece === "string").join(""));
  return RIGHT_TO_LEFT.test(letter?.[0] ?? "") ? "rtl" : "ltr";
}
