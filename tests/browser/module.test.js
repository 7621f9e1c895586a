// The ES module, with no DOM.

import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import * as cyclotome from "../../dist/cyclotome.mjs";
import { dist } from "./servers.js";

test("each function gives what its command prints", async () => {
  assert.equal(JSON.parse(await cyclotome.construct("pentagon", { format: "json" })).n, 5);
  assert.match(await cyclotome.tower(5, { format: "gp" }), /sqrt\(5\)/);
  assert.match(await cyclotome.cosets(15, { chain: [-1, 19] }), /19/);
  assert.equal(await cyclotome.radicals("cos(pi/5)", { format: "gp" }), "result = (1 + sqrt(5))/4;\n");
  assert.equal(await cyclotome.minpoly("cos(2*pi/7)"), "8*x^3 + 4*x^2 - 4*x - 1\n");
  assert.equal(await cyclotome.evaluate("sqrt(2)", { digits: 5 }), "1.4142");
  assert.deepEqual([...(await cyclotome.geogebra(5)).slice(0, 2)], [80, 75]);
});

test("a script is checked and played", async () => {
  const script = await cyclotome.construct(5, { format: "script" });
  assert.equal(JSON.parse(await cyclotome.check(script, { format: "json" })).moves, 6);
  assert.match(
    await cyclotome.constructFrom(Buffer.from(script, "utf16le"), { frame: "end" }),
    /This is proved by exact arithmetic/,
  );
  assert.match(await cyclotome.construct(5, { frame: "end" }), /^The regular 5-gon/);
  assert.deepEqual([...(await cyclotome.geogebraFrom(script)).slice(0, 2)], [80, 75]);
  await assert.rejects(cyclotome.check("n = 5\nLine(O)"), /Line 2/);
});

test("the cosets can be had modulo n", async () => {
  const { subgroups } = JSON.parse(await cyclotome.cosets(7, { modulus: "n", format: "json" }));
  assert.ok(subgroups.some(({ polynomial }) => polynomial === "x^3 + x^2 - 2*x - 1"));
});

test("refusals reject with their reason, and the module goes on working", async () => {
  await assert.rejects(cyclotome.construct(7), /Gauss–Wantzel/);
  await assert.rejects(cyclotome.construct(17, { frame: -1 }), RangeError);
  await assert.rejects(cyclotome.construct(17, { format: "ggb" }), /geogebra\(\)/);
  await assert.rejects(cyclotome.construct(17, { method: "tower", chain: [-1] }), /follows no chain/);
  await assert.rejects(cyclotome.radicals("E(359)"), /170,926,282/);
  await assert.rejects(cyclotome.evaluate(`${"[".repeat(100_000)}${"]".repeat(100_000)}`), /nest/);
  assert.equal(await cyclotome.evaluate("E(4)^2"), "-1");
});

test("the full page's own tools stay out of the script", () => {
  for (const tool of [
    "Share and export",
    "Copy for GAP",
    "All polygons",
    "toBlob",
    "Start from",
    "GIFEncoder",
    "canEncodeVideo",
  ])
    assert.deepEqual([dist("index.html").includes(tool), dist("cyclotome.js").includes(tool)], [true, false], tool);
});

const skip = process.env.CYCLOTOME_QUICK && "the quick build is not the one that is published";
test("the script has not grown past 1000 KB gzipped by accident", { skip }, () => {
  assert.ok(gzipSync(dist("cyclotome.js")).length < 1_000_000);
});

test("the script carries its notices", () => {
  assert.match(dist("cyclotome.js"), /xzwasm[^]*SIL OPEN FONT LICENSE/i);
  const notices = dist("cyclotome.notices.txt");
  assert.match(notices, /== num-bigint.* ==\s+Copyright[^=]*Permission is hereby granted/);
  assert.match(notices, /== plotters.* ==\s+MIT, by /);
  assert.doesNotMatch(notices, /== .*\b(clap|proptest|syn)\b/, "these are not in the module");
});
