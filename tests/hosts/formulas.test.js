// Our formulas in pdflatex and in SymPy.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { construct, constructFrom, radicals, tower } from "../../dist/cyclotome.mjs";

test("LaTeX fits the pages of an article", async (t) => {
  const cwd = mkdtempSync(join(tmpdir(), "cyclotome-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  const format = "latex";
  const formulas = [
    ...[17, 257, 65537].map((n) => tower(n, { format })),
    ...[11, 13, 47].map((n) => radicals(`cos(2*pi/${n})`, { format })),
    radicals("E(23)", { format, method: "gauss" }),
    radicals("cos(2*pi/257)", { format, method: "taylor" }),
  ];
  const body = (await Promise.all(formulas)).join("Next:\n");
  writeFileSync(
    join(cwd, "a.tex"),
    `\\documentclass{article}\\usepackage{amsmath}\\begin{document}First:\n${body}\\end{document}`,
  );
  execFileSync("pdflatex", ["-halt-on-error", "-interaction=batchmode", "a.tex"], { cwd, stdio: "ignore" });
  const log = readFileSync(join(cwd, "a.log"), "latin1");
  assert.doesNotMatch(log, /Overfull/);
  assert.match(log, /\(\d{3} pages/);
});

test("every Latin, Greek and Russian letter of Europe compiles as a label in TikZ", async (t) => {
  const cwd = mkdtempSync(join(tmpdir(), "cyclotome-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i));
  const letters = [...range(0xc0, 0x17f), ...range(0x386, 0x3ce), ...range(0x410, 0x44f), "Ё", "ё"].filter((letter) =>
    /\p{L}/u.test(letter),
  );
  for (let start = 0; start < letters.length; start += 40) {
    const label = letters.slice(start, start + 40).join("");
    const script = `n = 6\nA = Intersect(Circle(P0, O), unit, upper)\nSetCaption(A, "${label}")`;
    writeFileSync(join(cwd, "a.tex"), await constructFrom(script, { format: "tikz", frame: 1 }));
    execFileSync("pdflatex", ["-halt-on-error", "-interaction=batchmode", "a.tex"], { cwd, stdio: "ignore" });
  }
});

test("TikZ compiles with the words and numbers of each language", async (t) => {
  const cwd = mkdtempSync(join(tmpdir(), "cyclotome-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  const script = readFileSync(new URL("../../examples/durer-heptagon.txt", import.meta.url));
  for (const [lang, word] of Object.entries({ de: /Näherung/, es: /Aproxim/, ru: /Приближ/ })) {
    await import(`../../dist/cyclotome.${lang}.js`);
    const approximate = await constructFrom(script, { format: "tikz", frame: "end", lang });
    assert.match(approximate, word);
    for (const document of [approximate, await construct(17, { format: "tikz", frame: 8, lang })]) {
      writeFileSync(join(cwd, "a.tex"), document);
      execFileSync("pdflatex", ["-halt-on-error", "-interaction=batchmode", "a.tex"], { cwd, stdio: "ignore" });
      assert.doesNotMatch(readFileSync(join(cwd, "a.log"), "latin1"), /Missing character/);
    }
  }
});

test("SymPy loads deep towers, and gives their values", async () => {
  for (const n of [17, 340, 771, 65537]) {
    const error = `abs(N(result, 40) - N(cos(2*pi/${n}, evaluate=False), 40))`;
    const input = `from sympy import *\n${await tower(n, { format: "sympy" })}\nprint(${error} < 1e-35)`;
    assert.equal(execFileSync("python3", ["-"], { input, encoding: "utf8" }), "True\n", String(n));
  }
});
