// The full page: its header, its address and its messages.

import assert from "node:assert/strict";
import { test } from "node:test";
import { frameOf, inkedPixels, labels, picture, press, settle, textOf, useBrowser } from "./harness.js";

const { open } = useBrowser();

async function type(page, text) {
  await page.getByLabel("Sides", { exact: true }).fill(text);
  await page.keyboard.press("Enter");
  await settle(page);
}
const sides = (page) => page.evaluate(() => window.figure.n);

test("opens on the finished 17-gon", async (t) => {
  const page = await open(t, "n=17");
  assert.equal(await frameOf(page), (await page.evaluate(() => window.figure.frameCount)) - 1);
  assert.equal(Object.keys(await labels(page)).filter((name) => /^P\d+$/.test(name)).length, 17);
  assert.ok((await inkedPixels(page)) > 50_000);
  assert.ok(await page.getByRole("button", { name: "Play" }).isVisible());
});

test("reads n as people type it", async (t) => {
  const page = await open(t, "n=3");
  const cases = { heptadecagon: 17, "3×5×17": 255, "１７": 17, "65,537": 65537, " 17-gon ": 17, "2^32-1": 4294967295 };
  for (const [text, n] of Object.entries(cases)) {
    await type(page, text);
    assert.match(await page.locator(".caption").textContent(), new RegExp(`regular ${n}-gon`));
  }
});

test("bad input is named, and the picture and the text stay", async (t) => {
  const page = await open(t, "n=5&frame=4");
  const before = await picture(page);
  const causes = {
    "": "empty",
    0: "at least 3",
    2: "at least 3",
    "−5": "negative",
    17.5: "whole",
    65.537: "ambiguous",
    abc: "not a number",
    "10^100": "too large",
    "<b>x</b>": "<b>x</b>",
  };
  for (const [text, cause] of Object.entries(causes)) {
    await type(page, text);
    assert.ok((await page.locator("#problem").textContent()).includes(cause), text);
    assert.equal(await page.locator("#n").inputValue(), text);
  }
  assert.equal(await picture(page), before);
  await type(page, "5");
  assert.equal(await page.locator("#problem").textContent(), "");
});

test("steps to the neighbouring constructible polygons, and has a map", async (t) => {
  const page = await open(t, "n=17");
  await page.getByLabel("Next constructible polygon").click();
  assert.equal(await sides(page), 20);
  await page.getByRole("button", { name: "All polygons" }).click();
  await page.getByRole("button", { name: /^3 sides/ }).click();
  assert.equal(await sides(page), 3);
  assert.ok(await page.getByLabel("Previous constructible polygon").isDisabled());
});

test("a polygon that cannot be constructed is drawn, marked and explained", async (t) => {
  const page = await open(t, "n=4294967297");
  assert.match(await textOf(page.locator(".caption")), /cannotbeconstructed.*Gauss–Wantzel.*641×6700417.*4288266240/);
  assert.ok(Object.keys(await labels(page)).includes("Not constructed"));
  await page.getByRole("button", { name: "4,294,967,296 sides" }).click();
  await settle(page);
  assert.equal(await page.locator("#n").inputValue(), "4294967296");
});

test("the classical method offers the tower where it has nothing", async (t) => {
  const page = await open(t, "method=classical");
  await type(page, "257");
  assert.match(await page.locator(".failure").textContent(), /no 257-gon/);
  assert.equal(await page.locator(".player[inert]").count(), 1);
  await page.getByRole("button", { name: "Use the standard method" }).click();
  await settle(page);
  assert.equal(await page.locator(".player[inert]").count(), 0);
  assert.match(await page.locator(".caption").textContent(), /regular 257-gon/);
  assert.equal(await page.getByLabel("Method").inputValue(), "tower");
});

test("the address keeps the state, and Back and Forward return to it", async (t) => {
  const page = await open(t, "n=5&frame=2");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await type(page, "257");
  await page.waitForURL(/\?n=257$/);
  await page.goBack();
  await page.waitForFunction(() => window.figure.n === 5 && window.figure.frame === 4);
  assert.equal(await page.locator("#n").inputValue(), "5");
  await page.goForward();
  await page.reload();
  await settle(page);
  assert.equal(await sides(page), 257);
});

test("follows the system's theme until the reader switches", async (t) => {
  const page = await open(t, "", { colorScheme: "dark" });
  const paper = () => page.evaluate(() => /<rect[^>]*fill="rgb\((\d+)/.exec(window.figure.toSVG())[1]);
  assert.ok((await paper()) < 60);
  await page.getByLabel("Switch between light and dark").click();
  await page.waitForURL(/theme=light/);
  assert.ok((await paper()) > 240);
});

test("a faulty parameter in a link can be put right on the page", async (t) => {
  const page = await open(t, "n=5&speed=200");
  await press(page, "Use the default");
  await page.waitForURL(/\?n=5$/);
  assert.match(await page.locator(".caption .words").textContent(), /regular 5-gon/);
});

test("on a phone the list of steps opens in sight, and a chosen equation brings the picture back", async (t) => {
  const page = await open(t, "frame=8&view=construction+tower", { viewport: { width: 360, height: 740 } });
  const isInSight = async (selector) => {
    const { y, height } = await page.locator(selector).first().boundingBox();
    return height > 40 && y > -1 && y + height < 741;
  };
  await page.locator(".steps-toggle").click();
  assert.ok(await isInSight(".step-list [aria-selected=true]"));
  await page.locator(".steps-toggle").click();
  await page.locator(".tower").evaluate((tower) => tower.scrollIntoView());
  assert.ok(!(await isInSight("canvas")));
  await page.locator(".tower button").nth(1).click();
  assert.ok(await isInSight("canvas"));
});
