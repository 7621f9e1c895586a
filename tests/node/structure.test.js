// Imports run one way, as docs/architecture.md lists the modules and the folders.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { rustImports } from "./rust-imports.js";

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

const isTest = (path) => /^bin\b|(tests|testing|random)\.rs$/.test(path);
const crate = () =>
  rustImports(new Map(sources("src", ".rs").flatMap((path) => (isTest(path) ? [] : [[path, read(`src/${path}`)]]))));

test("a name that is re-exported counts for the file that defines it", () => {
  const texts = {
    "lib.rs": "mod a;",
    "a/mod.rs": "mod b; mod c; mod d; pub use b::B; pub use {c::{C as Renamed}, d::D};",
    "a/b.rs": "use super::{Renamed}; pub struct B; // super::D",
    "a/c.rs": 'pub struct C(crate::a::B); const TEXT: &str = "super::D";',
    "a/d.rs": "use std::fmt; pub struct D;",
  };
  const graph = rustImports(new Map(Object.entries(texts)));
  assert.deepEqual([...graph.values()], [[], [], ["a/c.rs"], ["a/b.rs"], []]);
  assert.throws(() => assertNoCircle(graph), /a\/b\.rs → a\/c\.rs → a\/b\.rs/);
});

test("no two files of the core name each other, however far round", () => {
  const graph = crate();
  assertNoCircle(graph);
  assert.ok(graph.get("story/construction.rs").includes("verdict/goal.rs"));
});

test("a module of the core uses only those above it", () => {
  const order = layers("The core");
  const place = (path) => order.indexOf(/^\w+/.exec(path)[0]);
  for (const [path, imports] of crate()) {
    if (path === "lib.rs") continue;
    assert.ok(place(path) >= 0, `${path} is in no listed module`);
    for (const used of imports) assert.ok(place(used) <= place(path), `${path} uses ${used}`);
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
