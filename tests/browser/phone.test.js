// On a phone, what a press opens is in sight, and so is the picture that it is about.

import assert from "node:assert/strict";
import { test } from "node:test";
import { change, press, useBrowser } from "./harness.js";

const { open } = useBrowser();
const PHONE = { viewport: { width: 360, height: 740 }, reducedMotion: "reduce" };
const boxOf = (page, selector) => page.locator(selector).first().boundingBox();
const isInWindow = ({ y, height }) => y >= -1 && y + height <= PHONE.viewport.height + 1;

test("a point's card stands below the picture", async (t) => {
  const page = await open(t, "n=5", PHONE);
  await page.locator("canvas").first().press("Enter");
  const canvas = await boxOf(page, "canvas");
  const card = await boxOf(page, ".point-card");
  assert.ok(card.y >= canvas.y + canvas.height - 1 && isInWindow(card));
});

test("the list of steps and the picture share the screen", async (t) => {
  const page = await open(t, "n=17&frame=12", PHONE);
  await page.locator(".steps-toggle").click();
  assert.ok(isInWindow(await boxOf(page, "canvas")) && isInWindow(await boxOf(page, ".step-list")));
});

test("the editor comes into sight when it opens", async (t) => {
  const page = await open(t, "n=5", PHONE);
  await press(page, "Edit this construction");
  await page.waitForFunction(() => document.querySelector("#editor").getBoundingClientRect().top < innerHeight / 2);
  assert.ok(isInWindow(await boxOf(page, "#editor")));
});

test("the calculator stays out of exercises and cards", async (t) => {
  const page = await open(t, "n=5", PHONE);
  await page.locator("#calculator").waitFor();
  for (const mode of ["practice", "explain"]) {
    await change(page, { mode });
    assert.equal(await page.locator("#calculator").isVisible(), false);
  }
});
