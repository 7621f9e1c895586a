// Checks translations against the English: those of locales/, or the PO files that are named.
// A faulty message fails the check. A missing one is only reported, since English stands in for it.

import { readFileSync } from "node:fs";
import { po } from "gettext-parser";
import { TEMPLATE, catalogueOf, entriesOf, translationPaths } from "./languages.js";

const LONGEST_REPORT = 20;

const stretches = (text, parity) => text.split("$").filter((_, i) => i % 2 === parity);
const wordsOf = (text) => stretches(text, 0).join(" ");
const formulasOf = (text) => stretches(text, 1).map((source) => `$${source}$`);
const PLACE = /\{([a-z_]+)(:[^{}]+)?\}/gi;
const placesOf = (text) => [...wordsOf(text).matchAll(PLACE)].map(([, name]) => `{${name}}`);
const partsOf = (text) => [...new Set([...placesOf(text), ...formulasOf(text)])];

/** `needed` is the English form whose places and formulas this one must have. */
function faultsOfForm(form, needed, entry) {
  if (form.split("$").length % 2 === 0) return ["a formula is never closed"];
  const allowed = partsOf(`${entry.msgid} ${entry.msgid_plural ?? ""}`);
  const own = partsOf(form);
  const isTerm = (name) => entry.comments.extracted?.includes(`{${name}} is a term`);
  const inflected = [...wordsOf(form).matchAll(PLACE)].filter(([, name, words]) => words && !isTerm(name));
  const lacking = partsOf(needed).filter((part) => !own.includes(part));
  return [
    ...lacking.map((part) => `it lacks ${part}`),
    ...own.filter((part) => !allowed.includes(part)).map((part) => `the English has no ${part}`),
    ...inflected.map(([, name]) => `{${name}} is no term of the glossary, and takes no words`),
  ];
}

function faultsOfMessage(forms, entry, plurals) {
  const expected = entry.msgid_plural === undefined ? 1 : Math.max(...plurals) + 1;
  if (forms.length !== expected || !forms.every(Boolean)) return [`it needs ${expected} forms`];
  return forms.flatMap((form, index) => {
    if (entry.msgid_plural === undefined) return faultsOfForm(form, entry.msgid, entry);
    // A form that serves only for 1 may spell the count out. Russian's first form serves for 21 too.
    const isForOne = plurals.every((taken, count) => taken !== index || count === 1);
    const needed = isForOne ? entry.msgid.replace("{count}", "") : entry.msgid_plural;
    return faultsOfForm(form, needed, entry);
  });
}

function check(path, entries) {
  const { plurals, messages } = catalogueOf(readFileSync(path, "utf8"));
  const missing = entries.filter(({ msgid }) => !Object.hasOwn(messages, msgid));
  const known = new Set(entries.map(({ msgid }) => msgid));
  const unused = Object.keys(messages).filter((english) => !known.has(english));
  console.log(`${path}: ${entries.length - missing.length} of ${entries.length} messages are translated.`);
  for (const { msgid } of missing.slice(0, LONGEST_REPORT)) console.log(`  Missing: ${msgid}`);
  if (missing.length > LONGEST_REPORT) console.log(`  ${missing.length - LONGEST_REPORT} more are missing.`);
  for (const english of unused) console.log(`  No longer used: ${english}`);
  for (const entry of entries.filter((entry) => !missing.includes(entry))) {
    for (const fault of new Set(faultsOfMessage(messages[entry.msgid], entry, plurals))) {
      console.error(`${path}: “${entry.msgid}” is faulty: ${fault}.`);
      process.exitCode = 1;
    }
  }
}

const named = process.argv.slice(2);
const entries = entriesOf(po.parse(readFileSync(TEMPLATE, "utf8")));
for (const path of named.length > 0 ? named : translationPaths()) check(path, entries);
