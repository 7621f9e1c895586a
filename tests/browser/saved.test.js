// What the page of the release of format 3 stored, and the links that it made, open whole.

import assert from "node:assert/strict";
import { test } from "node:test";
import { frameOf, pageUrl, press, settle, useBrowser } from "./harness.js";
import { SAVED } from "./saved.js";

const { open, blank } = useBrowser();

async function withStorage(t) {
  const page = await blank(t);
  await page.goto(pageUrl("n=3"));
  await page.evaluate((storage) => Object.assign(localStorage, storage), SAVED.storage);
  return page;
}

test("stored work is found under each exercise that it was done on", async (t) => {
  const page = await withStorage(t);
  assert.equal(SAVED.exercises.length, 5);
  for (const { address, moves } of SAVED.exercises) {
    await page.goto(pageUrl(address));
    await settle(page);
    assert.match(await page.locator(".count").textContent(), new RegExp(`Your moves: ${moves}\\b`), address);
    if (address === "n=5&mode=practice") assert.match(await page.evaluate(() => window.figure.work), /Hint before/);
  }
});

test("a packed link opens at its frame, with its whole script", async (t) => {
  const { address, script, frame, frameCount } = SAVED.packedLink;
  const page = await open(t, address);
  assert.deepEqual([await frameOf(page), await page.evaluate(() => window.figure.frameCount)], [frame, frameCount]);
  await press(page, "Edit this construction");
  assert.equal(await page.getByRole("textbox", { name: "Script" }).inputValue(), script);
});

test("a stored draft is on offer in the editor", async (t) => {
  const page = await withStorage(t);
  await settle(page);
  await press(page, "Edit this construction");
  const { script } = SAVED.packedLink;
  await page.getByLabel("Start from").selectOption({ label: await page.getByText(/^Draft 1: n = 17/).textContent() });
  assert.equal(await page.getByRole("textbox", { name: "Script" }).inputValue(), script);
});
