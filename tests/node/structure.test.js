// Imports run one way, as docs/architecture.md lists the modules and the folders.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const sources = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true }).filter((path) => path.endsWith(ending));

/** The names in the first column of the table under a heading, in order. */
function layers(heading) {
  const section = read("docs/architecture.md").split(`## ${heading}\n`)[1].split("\n## ")[0];
  return [...section.matchAll(/^\| (`.*?) \|/gm)].flatMap((row) => row[1].match(/\w+/g));
}

/** `graph` gives the files that each file imports. */
function assertNoCircle(graph) {
  const cleared = new Set();
  const visit = (name, trail) => {
    assert.ok(!trail.includes(name), [...trail, name].join(" → "));
    if (!cleared.has(name)) for (const used of graph.get(name) ?? []) visit(used, [...trail, name]);
    cleared.add(name);
  };
  for (const name of graph.keys()) visit(name, []);
}

test("no two files of the core name each other, however far round", () => {
  const siblingsOf = (path) =>
    [...read(`src/${path}`).matchAll(/\bsuper::(?:([a-z_]+)\b|\{([^}]*)\})/g)]
      .flatMap(([, one, several]) => one ?? several.match(/\b[a-z_]+\b/g) ?? [])
      .map((name) => join(dirname(path), `${name}.rs`));
  const graph = new Map(sources("src", ".rs").map((path) => [path, siblingsOf(path)]));
  assertNoCircle(graph);
  assert.ok(graph.get("language/syntax.rs").includes("language/lexer.rs"));
});

test("a module of the core uses only those above it", () => {
  const order = layers("The core");
  for (const path of sources("src", ".rs").filter(
    (path) => !/^lib\.rs$|^bin\b|(tests|testing|random)\.rs$/.test(path),
  )) {
    const own = order.indexOf(/^\w+/.exec(path)[0]);
    assert.ok(own >= 0, `${path} is in no listed module`);
    const code = read(`src/${path}`).split(/#\[cfg\(test\)\]\s*(?:pub )?mod \w+ \{/)[0];
    for (const [, names] of code.matchAll(/crate::(\w+|\{[^}]*\})/g))
      for (const name of names.match(/\w+/g)) assert.ok(order.indexOf(name) <= own, `${path} uses ${name}`);
  }
});

test("a folder of the page uses only those above it, and no file imports itself in the end", () => {
  const order = layers("The page");
  const importsOf = (path) =>
    [...read(`www/${path}`).matchAll(/"(\.\.?\/[\w/-]+)";/g)].map(([, name]) => join(dirname(path), name));
  const files = sources("www", ".ts").filter((path) => !path.endsWith(".d.ts"));
  const graph = new Map(files.map((path) => [path.slice(0, -3), importsOf(path)]));
  assertNoCircle(graph);
  for (const [name, imports] of graph) {
    const own = order.indexOf(dirname(name));
    for (const used of imports) assert.ok(own < 0 || order.indexOf(dirname(used)) <= own, `${name} uses ${used}`);
  }
  assert.ok(graph.get("element/widget").includes("views/table"));
});
