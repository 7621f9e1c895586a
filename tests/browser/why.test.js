// The view that shows why: its pictures, its clock, and what it shares with the construction.

import assert from "node:assert/strict";
import { test } from "node:test";
import { SCRIPT, change, element, frameOf, inkedPixels, picture, press, saved, textOf, useBrowser } from "./harness.js";

const { open, host } = useBrowser();
const canvas = (name) => `[data-picture="${name}"] canvas`;
const [WALKS, TABLE, TREE] = ["two-walks", "table", "tree"].map(canvas);
const title = (page) => textOf(page.locator(".periods h2"));

test("the page opens on Why and links to the lesson, and the element keeps its own defaults", async (t) => {
  const page = await open(t);
  assert.equal(await page.getByRole("button", { name: "Why", exact: true }).getAttribute("aria-pressed"), "true");
  assert.deepEqual(
    [await title(page), await page.evaluate(() => location.search)],
    ["Whythe17-goncanbeconstructed", ""],
  );
  await press(page, "Share");
  const snippet = await page.getByRole("textbox", { name: "Web page" }).inputValue();
  assert.match(snippet, /<polygon-construction view="construction periods" n="17" style=/);
  await press(page, "Close");
  await page.getByRole("link", { name: "Lesson" }).click();
  await page.getByRole("heading", { name: "The regular 17-gon" }).waitFor();
  for (const other of [await open(t, "embed"), await host(t, SCRIPT + element())])
    assert.deepEqual(await other.evaluate(() => [window.figure.view, window.figure.modulus]), [
      "construction tower",
      "2n",
    ]);
});

test("it follows the frame, with or without the construction, and has no player", async (t) => {
  for (const view of ["construction periods", "periods"]) {
    const page = await host(t, SCRIPT + element(`n=15 frame=0 view="${view}"`));
    const titles = [];
    for (const frame of [0, 2, 5, 6, 7]) {
      await change(page, { frame });
      titles.push(await title(page));
      assert.ok((await inkedPixels(page, ".periods canvas")) > 500);
    }
    assert.match(titles.join(" "), /arrows .*3-gon Wherex2\+x−1=0.* .*5-gon Twoknownarcs/);
    assert.equal(await page.locator(".periods :is(button, input)").count(), 0);
  }
});

test("the walks are drawn in on the construction's clock, and end as a seek would show them", async (t) => {
  const page = await open(t, "frame=5");
  const atRest = await picture(page, WALKS);
  await change(page, { frame: 4 });
  const pictures = await page.evaluate(async (selector) => {
    window.figure.next();
    const [walks, seen] = [window.figure.shadowRoot.querySelector(selector), new Set()];
    while (seen.size < 4) {
      await new Promise(requestAnimationFrame);
      seen.add(walks.toDataURL());
    }
    return [...seen];
  }, WALKS);
  assert.ok(!pictures.slice(0, 3).includes(atRest));
  await page.waitForFunction(
    ([selector, atRest]) => window.figure.shadowRoot.querySelector(selector).toDataURL() === atRest,
    [WALKS, atRest],
  );
});

test("the roots have the same colours in the caption, on the canvas and in the walks", async (t) => {
  const page = await open(t, "frame=8");
  const colours = (selector) =>
    page.locator(selector).evaluateAll((all) => [...new Set(all.map((it) => getComputedStyle(it).color))].sort());
  const hues = await colours(".caption [data-hue]");
  assert.deepEqual([hues.length, await colours(".periods [data-hue]")], [2, hues]);
  const drawing = await page.evaluate(() => window.figure.toSVG());
  for (const hue of hues)
    assert.ok(drawing.split("<text").some((text) => text.includes(`fill="${hue}"`) && text.includes("η")));
});

test("pointing at a vertex lights its cells, by pointer or by keyboard", async (t) => {
  const page = await open(t, "frame=8");
  const [plain, box] = [await picture(page, TABLE), await page.locator(WALKS).boundingBox()];
  for (let i = 0; i < 60 && (await page.locator(".count").textContent()) === ""; i++)
    await page.mouse.move(box.x + box.width / 2, box.y + 6 * i);
  assert.match(await page.locator(".count").textContent(), /^Vertex \d+ turns up in 4 cells/);
  assert.notEqual(await picture(page, TABLE), plain);
  await page.mouse.move(0, 0);
  assert.equal(await picture(page, TABLE), plain);
  await page.locator(TABLE).focus();
  await page.keyboard.press("ArrowUp");
  assert.equal(await page.locator(".count").textContent(), "Vertex 16 turns up in 4 cells.");
});

test("a click in the tree goes to that box's chapter, and a pale box with none stays put", async (t) => {
  const page = await open(t, "frame=8");
  const { width, height } = await page.locator(TREE).boundingBox();
  await page.locator(TREE).click({ position: { x: width * 0.95, y: height * 0.9 } });
  assert.equal(await frameOf(page), 8);
  await page.locator(TREE).click({ position: { x: width * 0.05, y: height * 0.9 } });
  assert.deepEqual([await frameOf(page), await title(page)], [14, "Wherex2−η2,0x+η2,1=0comesfrom"]);
});

test("its pictures export, have text, and fit a phone, up to 65537", async (t) => {
  const page = await open(t, "n=65537&frame=9000", { viewport: { width: 360, height: 740 } });
  const figures = await page
    .locator(".periods canvas")
    .evaluateAll((all) => all.map((it) => [it.getBoundingClientRect().right, it.ariaLabel]));
  assert.ok(figures.length === 3 && figures.every(([right, text]) => right <= 360 && /η/.test(text)), String(figures));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await press(page, "Share");
  await page.getByLabel("Picture").selectOption({ label: "The two walks" });
  assert.match((await saved(page, "SVG")).toString(), /<title>The 128 arrows, tip to tail/);
  assert.match((await saved(page, "TikZ")).toString(), /\\eta_\{9,82\}/);
  assert.match((await saved(page, "PNG")).toString("latin1"), /^.PNG/);
});
