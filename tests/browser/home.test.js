// The first screen, the map of polygons, and the lesson.

import assert from "node:assert/strict";
import { test } from "node:test";
import { pageUrl, picture, plane, press, settle, useBrowser } from "./harness.js";

const { open, visit } = useBrowser();
const LAPTOP = { viewport: { width: 1366, height: 768 } };
const isHome = (page) => page.getByRole("heading", { name: "Why 17 sides, but never 7?" }).isVisible();
const state = (page) => page.evaluate(() => window.figure.ready.then(() => [window.figure.n, window.figure.mode]));
const go = (page, name) => page.getByRole("button", { name }).first().click();

test("the first screen has the 17-gon, the question and the map, and no player", async (t) => {
  const page = await open(t, "", LAPTOP);
  assert.ok(await isHome(page));
  assert.ok((await page.locator("canvas:visible").boundingBox()).height > 650);
  assert.equal(await page.locator(":is(button, select, input):visible:not(.map *)").count(), 6);
  assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight));
  assert.equal(await page.evaluate(() => location.search), "");
});

test("the map marks each polygon by its least tool", async (t) => {
  const page = await open(t);
  await page.locator(".atlas button[data-tool]").first().waitFor();
  const marked = (tool) =>
    page.locator(`.atlas button[data-tool=${tool}]`).evaluateAll((all) => all.map((it) => Number(it.value)));
  // OEIS A003401 and A122254.
  assert.deepEqual(
    await marked("compass"),
    [3, 4, 5, 6, 8, 10, 12, 15, 16, 17, 20, 24, 30, 32, 34, 40, 48, 51, 60, 64, 68, 80, 85, 96],
  );
  assert.deepEqual((await marked("ruler")).slice(0, 8), [7, 9, 13, 14, 18, 19, 21, 26]);
  assert.deepEqual([(await marked("ruler")).length, (await marked("beyond")).length], [35, 20]);
  assert.deepEqual(
    await marked("fifths"),
    [11, 22, 25, 31, 33, 41, 44, 50, 55, 61, 62, 66, 75, 77, 82, 88, 93, 99, 100],
  );
  await page.locator(".atlas [aria-current]").focus();
  for (const key of ["ArrowUp", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  assert.deepEqual([await state(page), await isHome(page)], [[8, "watch"], false]);
  await press(page, "All polygons");
  await go(page, /^11 sides/);
  assert.deepEqual([await state(page), await page.locator("header .map").isVisible()], [[11, "watch"], false]);
});

test("each way in leads where it says, and Back or the title returns", async (t) => {
  const page = await open(t);
  await go(page, /^Watch it drawn/);
  await page.getByRole("button", { name: "Pause" }).waitFor();
  await page.goBack();
  assert.ok(await isHome(page));
  await go(page, /^Show me why/);
  assert.deepEqual(await state(page), [5, "explain"]);
  await page.keyboard.press("ArrowRight");
  assert.equal(await page.evaluate(() => window.figure.card), 2);
  await page.getByRole("link", { name: "Cyclotome" }).click();
  await page.getByRole("heading", { name: "Why 17 sides, but never 7?" }).waitFor();
  await settle(page);
  await go(page, /^Try it yourself/);
  assert.deepEqual(await state(page), [6, "practice"]);
  const at = await plane(page);
  await page.mouse.click(...at([0.4, 0.4]));
  await page.getByText("There is no point there.").waitFor();
  for (const point of [
    [1, 0],
    [0, 0],
  ])
    await page.mouse.click(...at(point));
  await press(page, "Next challenge: 3 sides");
  assert.deepEqual(await state(page), [3, "practice"]);
});

test("an address that names anything opens it, and not the first screen", async (t) => {
  for (const query of [
    "n=17",
    "frame=8",
    "frame=end",
    "view=construction+tower",
    "method=classical",
    "embed",
    "#script=n%3D6",
    "#calculator",
  ])
    assert.equal(await isHome(await open(t, query)), false, query);
  assert.ok(await isHome(await open(t, "theme=dark&utm_source=mail")));
});

test("on a phone the header is one row, with the options behind a button", async (t) => {
  for (const width of [320, 390]) {
    const page = await open(t, "n=65537&frame=0", { viewport: { width, height: 844 } });
    assert.ok((await page.locator("header").boundingBox()).height < 56);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    assert.equal(await page.getByLabel("Method").isVisible(), false);
    await press(page, "Menu");
    assert.ok(await page.getByLabel("Method").isVisible());
    await page.keyboard.press("Escape");
    assert.equal(await page.getByLabel("Method").isVisible(), false);
  }
});

test("the pane keeps its width from tab to tab", async (t) => {
  const page = await open(t, "n=17", LAPTOP);
  const { width } = await page.locator(".aside").boundingBox();
  await press(page, "Equations");
  await page.locator(".tower").waitFor();
  assert.equal((await page.locator(".aside").boundingBox()).width, width);
});

test("closing the editor without typing gives back the method and the tabs", async (t) => {
  const page = await open(t, "n=17&method=classical&frame=8");
  await press(page, "Edit this construction");
  await press(page, "Close the editor");
  await page.getByRole("button", { name: "Why", exact: true }).waitFor();
  assert.deepEqual(
    [await page.getByLabel("Method").inputValue(), await page.evaluate(() => window.figure.frame)],
    ["classical", 8],
  );
});

test("every reference in the lesson leads to a place that exists, and lights what it names", async (t) => {
  const page = await visit(t, pageUrl("").replace("index.html", "lesson.html"), { reducedMotion: "reduce" });
  assert.doesNotMatch(await page.locator("main").innerText(), /complex|ζ|modulo/);
  const refs = await page.locator("polygon-ref").all();
  assert.ok(refs.length > 20);
  for (const ref of refs) {
    const [id, frame, card, names] = await Promise.all(
      ["for", "frame", "card", "names"].map((name) => ref.getAttribute(name)),
    );
    await ref.locator("[part=name]").press("Enter");
    const place = await page
      .locator(`#${id}`)
      .evaluate((figure) => [figure.getAttribute("frame") ?? "0", String(figure.card)]);
    if (frame) assert.deepEqual(place, [frame, card ?? "1"]);
    if (!names) continue;
    const lit = await picture(page, `#${id} canvas:visible`);
    await ref.locator("[part=name]").blur();
    assert.notEqual(await picture(page, `#${id} canvas:visible`), lit, names);
  }
  await page.getByRole("link", { name: /own page/ }).click();
  await page.getByRole("button", { name: /^Watch it drawn/ }).waitFor();
});
