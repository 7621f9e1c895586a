// The element inside a real reveal.js deck and a real mdBook.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { SCRIPT, element, frameOf, inkedPixels, picture, sharpness, useBrowser } from "../browser/harness.js";
import { dist } from "../browser/servers.js";

const { host, visit, folder } = useBrowser();

test("on a later slide of a dark reveal.js deck", async (t) => {
  const reveal = (name) => new URL(`../../node_modules/reveal.js/dist/${name}`, import.meta.url).href;
  const deck = `<link rel="stylesheet" href="${reveal("reveal.css")}"><link rel="stylesheet" href="${reveal("theme/black.css")}">
    <div class="reveal"><div class="slides"><section>One</section><section>${element("frame=8")}</section><section>Three</section></div></div>
    ${SCRIPT}<script src="${reveal("reveal.js")}"></script><script>started = Reveal.initialize({ transition: "none" })</script>`;
  const page = await host(t, deck, { viewport: { width: 1920, height: 1080 } });
  const state = () => page.evaluate(() => [window.Reveal.getIndices().h, window.figure.frame]);
  await page.evaluate(() => window.started.then(() => undefined));
  await page.keyboard.press("ArrowRight");
  await picture(page);
  assert.deepEqual([await state(), await sharpness(page), await page.locator(".root.dark").count()], [[1, 8], 1, 1]);
  await page.locator("canvas").click({ position: { x: 5, y: 5 } });
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await state(), [1, 9]);
  await page.mouse.click(5, 5);
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await state(), [2, 9]);
});

test("in a chapter of an mdBook", async (t) => {
  const book = join(folder(), "book");
  const files = {
    "book.toml": `[book]\ntitle = "Notes"\n[output.html]\nadditional-js = ["cyclotome.js"]\n`,
    "cyclotome.js": dist("cyclotome.js"),
    "src/SUMMARY.md": "- [One](one.md)\n- [Two](two.md)\n",
    "src/one.md": `# One\n\n${element('n="17" frame="8"')}\n`,
    "src/two.md": "# Two\n",
  };
  mkdirSync(join(book, "src"), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(book, name), text);
  execFileSync("mdbook", ["build", book], { stdio: "pipe" });
  const page = await visit(t, pathToFileURL(join(book, "book/one.html")).href);
  assert.ok((await inkedPixels(page)) > 5000);
  // mdBook sets the root's font size to ten pixels.
  assert.ok(await page.locator(".words").evaluate((words) => parseFloat(getComputedStyle(words).fontSize) >= 15));
  await page.locator("#theme-toggle").click();
  await page.locator("#coal").click();
  await page.locator(".root.dark").waitFor();
  await page.locator("canvas").focus();
  await page.keyboard.press("ArrowRight");
  assert.equal(await frameOf(page), 9);
  await page.locator("canvas").blur();
  await page.keyboard.press("ArrowRight");
  await page.waitForURL(/two\.html/);
});
