// The pictures are as they were when someone last looked at them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { GALLERY, changes } from "./gallery.js";

const names = (changed) => changed.map(({ name }) => name);

test("no picture has changed", () => {
  assert.deepEqual(names(changes()), [], "Run scripts/pictures to see them beside the old ones, and to accept them.");
});

test("a changed picture, a new one and a lost one are all noticed", () => {
  const { "tower-5-end": lost, ...others } = GALLERY;
  const changed = names(changes({ ...others, "tower-5-givens": lost, novel: lost }));
  for (const name of ["tower-5-givens", "novel", "tower-5-end"]) assert.ok(changed.includes(name), name);
});

test("no two of them are alike, so each shows something of its own", () => {
  const drawings = Object.values(GALLERY).map((draw) => draw().replace(/<title>.*/, ""));
  assert.equal(new Set(drawings).size, drawings.length);
});
