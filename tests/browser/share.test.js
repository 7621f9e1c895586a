// Links, snippets, exports, and opening a saved construction.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { change, frameOf, press, saved, settle, useBrowser } from "./harness.js";

const { open, visit, host, blank, file, folder } = useBrowser();
const stateOf = (page) => page.evaluate(() => [window.figure.n, window.figure.method, window.figure.frame]);

async function sharing(t, query) {
  const page = await open(t, query);
  await press(page, "Share");
  return page;
}

test("the link, the snippet, the iframe and the single file all give the present state", async (t) => {
  const [page, state] = [await sharing(t, "n=15&method=classical&frame=5"), [15, "classical", 5]];
  const text = (name) => page.getByRole("textbox", { name }).inputValue();
  assert.deepEqual(await stateOf(await visit(t, await text("Link"))), state);
  assert.equal((await text("Web page")).split("\n").length, 2);
  const notes = await host(t, await text("Web page"));
  assert.deepEqual([await stateOf(notes), await notes.locator("img").isVisible()], [state, false]);

  const framed = await blank(t);
  await framed.goto(file(await text("Iframe")));
  await settle(framed.frames()[1]);
  assert.deepEqual(await stateOf(framed.frames()[1]), state);

  const path = join(folder(), "single.html");
  writeFileSync(path, await saved(page, "Single HTML file"));
  assert.deepEqual(await stateOf(await visit(t, `${pathToFileURL(path).href}?session=1`, { offline: true })), state);
});

test("with scripts off, the snippet shows its figure", async (t) => {
  const snippet = await (await sharing(t, "frame=end")).getByRole("textbox", { name: "Web page" }).inputValue();
  const page = await blank(t, { javaScriptEnabled: false });
  await page.goto(file(snippet));
  assert.ok((await page.getByAltText("The regular 17-gon").boundingBox()).height > 300);
});

test("each export is a file of its kind", async (t) => {
  const page = await sharing(t, "frame=8");
  const expected = {
    SVG: /^<svg[^]*Carlyle[^]*<\/svg>\n$/,
    PNG: /^.PNG/,
    TikZ: /\\begin\{tikzpicture\}[^]*\\end\{tikzpicture\}/,
    Handout: /^<!doctype html>[^]*<svg/,
    GeoGebra: /^PK[^]*geogebra\.xml/,
    JSON: /"format": ?1/,
  };
  for (const [name, pattern] of Object.entries(expected))
    assert.match((await saved(page, name)).toString("latin1"), pattern, name);
});

test("an export that is too large is refused, and a chapter is not", async (t) => {
  const page = await sharing(t, "n=65537&frame=30");
  await press(page, "Handout");
  assert.match(await page.locator("dialog .failure").textContent(), /686 pictures.*chapter/);
  assert.match((await saved(page, "Handout of this chapter")).toString(), /<svg/);
});

test("a saved construction opens in any encoding, and a broken one names its step", async (t) => {
  const json = (await saved(await sharing(t, "n=5&method=classical"), "JSON")).toString();
  const page = await sharing(t, "frame=end");
  const choose = (buffer) =>
    page
      .getByLabel("Open a saved construction")
      .setInputFiles({ name: "a.json", mimeType: "application/json", buffer });
  const broken = JSON.parse(json);
  broken.steps[5] = { op: "line", through: [0, 99] };
  await choose(Buffer.from(JSON.stringify(broken)));
  assert.match(await page.locator("#opened [role=alert]").textContent(), /Step 5/);
  assert.equal((await stateOf(page))[0], 17);
  await press(page, "Share");
  await choose(Buffer.from(`\ufeff${json.replaceAll("\n", "\r\n")}`, "utf16le"));
  await page.waitForFunction(() => window.figure.n === 5);
  await settle(page);
  assert.deepEqual(await stateOf(page), [5, "classical", 0]);

  await press(page, "Share");
  const steps = [
    ...Array(3).fill({ op: "given" }),
    { op: "circle", centre: 1, radius: [1, 0], caption: "<b>$x$</b>" },
    { op: "meet", of: [2, 3], side: 1 },
  ];
  await choose(Buffer.from(JSON.stringify({ format: 1, n: 6, vertex: 4, steps })));
  await page.locator("dialog").waitFor({ state: "detached" });
  await page.waitForFunction(() => window.figure.n === 6);
  await settle(page);
  await press(page, "Next frame");
  assert.equal(await frameOf(page), 1);
  assert.match(await page.locator(".caption .words").textContent(), /^<b>x<\/b>/);
  assert.equal(await page.locator(".caption b").count(), 0);

  assert.equal(await page.getByLabel("Method").inputValue(), "file");
  await page.getByLabel("Method").selectOption("tower");
  await change(page, { frame: 1 });
  assert.match(await page.locator(".caption .words").textContent(), /equilateral/);
});

test("after a refusal, the old picture is not offered under the new name", async (t) => {
  const page = await open(t, "method=classical");
  await press(page, "All polygons");
  await press(page, "257");
  await press(page, "Share");
  assert.match(await page.getByRole("dialog").textContent(), /no picture to export.*no 257-gon/);
  assert.doesNotMatch(await page.getByRole("textbox", { name: "Web page" }).inputValue(), /<img/);
  assert.equal(await page.getByRole("button", { name: "JSON" }).count(), 0);
});
