// Gathers the messages of the Rust and the TypeScript into locales/cyclotome.pot.
// With --check it writes nothing, and fails if that file is stale.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { po } from "gettext-parser";
import ts from "typescript";
import { TEMPLATE } from "./languages.js";

const HEADING = `The messages of Cyclotome. scripts/messages.js writes this file.

{name} is a place for a value. Keep its name, and put it where the sentence needs it.
Copy each formula between dollar signs as it is. A message that breaks either rule is shown in English.
Where a place is a term of the glossary, {name:words} gives the term in the form that the sentence needs.`;

const sources = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(ending))
    .map((path) => `${folder}/${path}`)
    .sort();

const RUST_STRING = String.raw`r#".*?"#|r"[^"]*"|"(?:[^"\\]|\\.)*"`;
const RUST_CALL = new RegExp(String.raw`\bsay!\(\s*(${RUST_STRING})(?:\s*\|\s*(${RUST_STRING}))?`, "gs");

function rustString(literal) {
  if (literal.startsWith("r")) return literal.replace(/^r#?"|"#?$/g, "");
  return literal.slice(1, -1).replace(/\\(?:\n\s*|u\{(\w+)\}|(.))/g, (_, code, character = "") => {
    if (code) return String.fromCodePoint(parseInt(code, 16));
    return character === "n" ? "\n" : character;
  });
}

/** The places of a call that `Glossary` fills. `rest` is the code after the call's English. */
function termsOf(rest) {
  const [values] = rest.split(/;|\bsay!/, 1);
  return [...values.matchAll(/(\w+) = Glossary::/g)].map(([, place]) => place);
}

/** Each call's English forms, its terms, and where it starts. */
function rustCalls(text) {
  const code = text.split(/#\[cfg\(test\)\]\s*(?:pub )?mod \w+ \{/)[0];
  const uncommented = code.replace(/^\s*\/\/.*/gm, (comment) => " ".repeat(comment.length));
  return [...uncommented.matchAll(RUST_CALL)].map((call) => ({
    forms: call.slice(1).filter(Boolean).map(rustString),
    terms: termsOf(uncommented.slice(call.index + call[0].length)),
    start: call.index,
  }));
}

function typeScriptCalls(text, path) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const calls = [];
  const visit = (node) => {
    if (ts.isCallExpression(node) && /(^|\.)(say|message|weave)$/.test(node.expression.getText())) {
      const [english] = node.arguments;
      const forms = ts.isArrayLiteralExpression(english) ? english.elements : [english];
      if (!forms.every(ts.isStringLiteral)) throw new Error(`${path}: a message must be a literal: ${node.getText()}`);
      calls.push({ forms: forms.map((form) => form.text), start: node.getStart() });
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return calls;
}

/** A comment that starts `// Translators:` holds for the whole statement below it. */
function notes(text) {
  const pattern = /^( *)\/\/ Translators: (.*)\n(?=(.*\n(?:\1[ })\].].*\n)*))/gm;
  return [...text.matchAll(pattern)].map(({ 0: comment, 2: note, 3: statement, index }) => ({
    note,
    start: index,
    end: index + comment.length + statement.length,
  }));
}

function gather() {
  const entries = new Map();
  const rust = sources("src", ".rs").filter((path) => !path.endsWith("/tests.rs"));
  for (const path of [...rust, ...sources("www", ".ts")]) {
    const text = readFileSync(path, "utf8");
    for (const { forms, terms = [], start } of path.endsWith(".rs") ? rustCalls(text) : typeScriptCalls(text, path)) {
      const [one, many] = forms;
      const entry = entries.get(one) ?? { one, many, paths: new Set(), notes: new Set() };
      if (entry.many !== many) throw new Error(`${path}: “${one}” has another plural elsewhere.`);
      entry.paths.add(path);
      for (const { note } of notes(text).filter((note) => note.start < start && start < note.end))
        entry.notes.add(note);
      for (const place of terms) entry.notes.add(`{${place}} is a term of the glossary.`);
      entries.set(one, entry);
    }
  }
  return [...entries.values()];
}

function template() {
  const entry = ({ one, many, paths, notes }) => ({
    msgid: one,
    msgid_plural: many,
    msgstr: many === undefined ? [""] : ["", ""],
    // No line numbers, so that the file changes only when a message does.
    comments: { reference: [...paths].join("\n"), extracted: [...notes].join("\n") },
  });
  const header = { msgid: "", msgstr: [""], comments: { translator: HEADING } };
  const entries = Object.fromEntries([header, ...gather().map(entry)].map((entry) => [entry.msgid, entry]));
  const headers = {
    "Project-Id-Version": "Cyclotome",
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=utf-8",
    "Content-Transfer-Encoding": "8bit",
  };
  return (
    `${po.compile({ charset: "utf-8", headers, translations: { "": entries } }, { foldLength: 0 })}`.trimEnd() + "\n"
  );
}

if (!process.argv.includes("--check")) {
  writeFileSync(TEMPLATE, template());
} else if (readFileSync(TEMPLATE, "utf8") !== template()) {
  console.error(`${TEMPLATE} is stale. Run: node scripts/messages.js`);
  process.exitCode = 1;
}
