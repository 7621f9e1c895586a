// Turns PO files into the scripts that register a language, and makes up a language for the tests.

import { readFileSync, readdirSync } from "node:fs";
import { build } from "esbuild";
import { po } from "gettext-parser";

export const TEMPLATE = "locales/cyclotome.pot";
/** As in src/typeset/catalogue.rs. */
const PLURAL_TABLE_LENGTH = 200;

export const entriesOf = (file) => Object.values(file.translations[""]).filter(({ msgid }) => msgid !== "");

export function catalogueOf(text) {
  const file = po.parse(text);
  const tag = file.headers.Language?.replace("_", "-");
  const rule = /plural=([n\d\s()?:<>=!&|%]+);?\s*$/.exec(file.headers["Plural-Forms"] ?? "")?.[1];
  if (!tag || !rule) throw new Error("A translation’s header must give Language and Plural-Forms.");
  // The rule is an expression in C, which reads the same in JavaScript.
  const form = new Function("n", `return Number(${rule})`);
  const done = entriesOf(file).filter(
    ({ msgstr, comments }) => msgstr.some(Boolean) && !comments?.flag?.includes("fuzzy"),
  );
  return {
    tag,
    plurals: Array.from({ length: PLURAL_TABLE_LENGTH }, (_, count) => form(count)),
    messages: Object.fromEntries(done.map(({ msgid, msgstr }) => [msgid, msgstr])),
  };
}

export async function scriptOf(catalogue) {
  const define = { CATALOGUE: JSON.stringify(JSON.stringify(catalogue)) };
  const entryPoints = ["www/translation.ts"];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false, define });
  return outputFiles[0].text;
}

export function translationPaths() {
  const names = readdirSync("locales").filter((name) => name.endsWith(".po"));
  return names.sort().map((name) => `locales/${name}`);
}

export const catalogues = () => translationPaths().map((path) => catalogueOf(readFileSync(path, "utf8")));

const PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ACCENTED = "áƀçďéƒĝĥíĵķĺɱñóþɋŕšťúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĹṀÑÓÞɊŔŠŤÚṼŴẊÝŽ";

/** No plain letter is left outside places and formulas, and doubled vowels make it a third longer. */
function disguised(english) {
  const accent = (letter) => ACCENTED[PLAIN.indexOf(letter)].repeat("aeiou".includes(letter) ? 2 : 1);
  return english.replace(/\$[^$]*\$|\{\w+\}|([a-z])/gi, (kept, letter) => (letter ? accent(letter) : kept));
}

/** A PO file in which every message is translated. Any plain English that shows beside it has bypassed the catalogue. */
export function pseudoTranslation() {
  const file = po.parse(readFileSync(TEMPLATE, "utf8"));
  Object.assign(file.headers, { Language: "en-XA", "Plural-Forms": "nplurals=2; plural=(n != 1);" });
  for (const entry of entriesOf(file)) entry.msgstr = [entry.msgid, entry.msgid_plural].filter(Boolean).map(disguised);
  return po.compile(file).toString();
}
