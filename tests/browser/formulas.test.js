// Formulas for other typesetters and other programs.

import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import MathJax from "mathjax";
import { minpoly, radicals, tower } from "../../dist/cyclotome.mjs";
import { press, settle, useBrowser } from "./harness.js";

const { blank, file, open, host } = useBrowser();

test("KaTeX and MathJax read broken formulas", async () => {
  const mathjax = await MathJax.init({ loader: { load: ["input/tex"] } });
  const format = "latex";
  const formulas = [
    tower(257, { format }),
    radicals("cos(2*pi/11)", { format }),
    radicals("cos(2*pi/257)", { format, method: "taylor" }),
  ];
  for (const latex of await Promise.all(formulas)) {
    assert.match(katex.renderToString(latex, { displayMode: true, strict: "error" }), /msqrt/);
    for (const display of latex.match(/\\begin[^]*?\\end\{align\*\}/g))
      assert.doesNotMatch(mathjax.tex2mml(display), /merror|"red"/);
  }
});

test("rows of MathML are in display type, and aligned at the equals sign", async (t) => {
  const page = await blank(t);
  await page.goto(file(await tower(17, { format: "mathml" })));
  const signs = await page
    .locator("mtd > mo")
    .evaluateAll((signs) => signs.map((sign) => Math.round(sign.getBoundingClientRect().x)));
  assert.deepEqual([signs.length, new Set(signs).size], [6, 1]);
  const sizes = await page
    .locator("math, mfrac > mn")
    .evaluateAll((all) => all.map((node) => getComputedStyle(node).fontSize));
  assert.equal(new Set(sizes).size, 1);
});

test("only a long polynomial goes to PARI/GP as a list", async () => {
  assert.equal(await minpoly("E(5)", { format: "gp" }), "x^4 + x^3 + x^2 + x + 1\n");
  assert.equal(await minpoly("E(20011)", { format: "gp" }), `Pol([${Array(20011).fill(1).join(", ")}])\n`);
});

test("the formula view's number, k and method go into links and snippets", async (t) => {
  const page = await open(t, "n=5&view=formula");
  await page.getByRole("combobox", { name: "Number" }).selectOption("twice");
  await page.getByLabel("k =").fill("4");
  await page.getByLabel("k =").blur();
  await page.locator(".formula").getByLabel("Method").selectOption("taylor");
  await page.waitForURL((url) => ["number=twice", "k=4", "radicals=taylor"].every((part) => url.search.includes(part)));
  await press(page, "Share");
  const notes = await host(t, await page.getByRole("textbox", { name: "Web page" }).inputValue());
  await page.reload();
  for (const copy of [page, notes]) {
    await settle(copy);
    assert.match(await copy.locator(".formula").textContent(), /≈ −1\.618[^]*Taylor’s numeric method/);
  }
});
