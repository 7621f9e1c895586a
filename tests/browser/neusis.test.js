// The marked ruler on the page.

import assert from "node:assert/strict";
import { test } from "node:test";
import { change, inkedPixels, press, textOf, useBrowser } from "./harness.js";

const { open } = useBrowser();

test("one click takes the heptagon from its obstacle to the marked ruler, and starts it", async (t) => {
  const page = await open(t, "n=7");
  await press(page, "Construct it with a marked ruler");
  await page.waitForFunction(() => window.figure.method === "neusis" && window.figure.frame === 1);
  assert.equal(await page.locator("#method").inputValue(), "neusis");
});

test("the arrows step through what the method reaches, and 23 says what is in the way", async (t) => {
  const page = await open(t, "n=23&method=neusis");
  await page.getByRole("heading", { name: "Why not 23 sides?" }).waitFor();
  assert.match(await textOf(page.locator(".caption")), /Nomarkedrulercandoit/);
  assert.equal(await page.getByRole("button", { name: "Construct it with a marked ruler" }).count(), 0);
  for (const n of [24, 25, 26]) {
    await press(page, "Next polygon that a marked ruler reaches");
    await page.waitForFunction((n) => document.querySelector("#n").value === String(n), n);
  }
});

test("11 is first impossible, then offered, and the reader slides the ruler between the circles", async (t) => {
  const page = await open(t, "n=11");
  await page.getByRole("heading", { name: "Why not 11 sides?" }).waitFor();
  await press(page, "Construct it with a marked ruler");
  await page.waitForFunction(() => window.figure.method === "neusis" && window.figure.frameCount === 72);
  const explained = await open(t, "n=11&method=neusis&mode=explain&frame=39");
  for (let card = 0; card < 2; card++) await press(explained, "Next");
  await explained.getByRole("slider", { name: "The mark on the first circle" }).focus();
  await explained.getByText("is off its circle").waitFor();
  for (let stop = 0; stop < 12; stop++) await explained.keyboard.press("ArrowRight");
  await explained.getByText("Both marks are on their circles").waitFor();
});

test("every view follows the neusis", async (t) => {
  const page = await open(t, "n=7&method=neusis&frame=6");
  assert.match(await textOf(page.locator(".periods > .why-card")), /ruler/);
  assert.ok((await inkedPixels(page, ".why-card canvas")) > 500);
  await change(page, { view: "construction lattice tower roots" });
  assert.match(await textOf(page.locator(".present-step")), /Itsdegreeis3/);
  await page.getByText("takes 1 cubic").waitFor();
});
