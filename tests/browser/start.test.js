// What the full page shows before its core has come, and what it leaves unread.

import assert from "node:assert/strict";
import { createServer } from "node:http";
import { test } from "node:test";
import { settle, useBrowser } from "./harness.js";
import { dist } from "./servers.js";

const { blank, open } = useBrowser();
const PAGE = dist("index.html");

/** A slow line: it sends the page up to each mark in turn, as `more` is called, and then the rest. */
async function trickle(t, marks) {
  const ends = [0, ...marks.map((mark) => PAGE.indexOf(mark)), PAGE.length];
  let response;
  const more = () => {
    response.write(PAGE.slice(ends.shift(), ends[0]));
    if (ends.length === 1) response.end();
  };
  const server = createServer((request, answer) => {
    response = answer.writeHead(200, { "content-type": "text/html; charset=utf-8" });
    more();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, more };
}

const MARKS = ['<template class="language"', '<template id="core">'];
const rounded = (box) => ["x", "y", "width", "height"].map((key) => Math.round(box[key]));

/** Runs in the page: the bounds in the window of the given circle, which is a picture's first path. */
function liveCircle() {
  const picture = new DOMParser().parseFromString(window.figure.toSVG(), "image/svg+xml").documentElement;
  const { x, y } = window.figure.shadowRoot.querySelector("canvas").getBoundingClientRect();
  picture.style = `position: fixed; left: ${x}px; top: ${y}px`;
  return document.body.appendChild(picture).querySelector("path").getBoundingClientRect().toJSON();
}

for (const [width, height, locale] of [
  [1366, 768, "en"],
  [900, 1100, "es"],
  [360, 740, "ru"],
]) {
  test(`the picture comes first, then the words, and nothing moves when the core takes over: ${width} px`, async (t) => {
    const page = await blank(t, { viewport: { width, height }, locale });
    const line = await trickle(t, MARKS);
    await page.goto(line.url, { waitUntil: "commit" });
    await page.locator(".still path").last().waitFor({ state: "attached" });
    const still = await page
      .locator(".still path")
      .first()
      .evaluate((path) => path.getBoundingClientRect().toJSON());
    assert.ok(still.width > 200);
    assert.equal(await page.locator(".way").count(), 0);

    line.more();
    await page.locator(".way").first().waitFor();
    await page.waitForFunction(() => document.fonts.size > 0);
    const places = async () =>
      Promise.all([".question", ".ways", ".atlas"].map((it) => page.locator(it).boundingBox()));
    const before = await places();

    line.more();
    await page.waitForLoadState();
    await settle(page);
    await page.locator(".still").waitFor({ state: "detached" });
    assert.deepEqual(await places(), before);
    const live = await page.evaluate(liveCircle);
    assert.ok(
      rounded(live).every((value, i) => Math.abs(value - rounded(still)[i]) <= 1),
      `${rounded(live)}; ${rounded(still)}`,
    );
  });
}

test("a press before the core has come is not lost", async (t) => {
  const page = await blank(t);
  const line = await trickle(t, MARKS.slice(1));
  await page.goto(line.url, { waitUntil: "commit" });
  await page.getByRole("button", { name: "Show me why" }).click();
  line.more();
  await page.getByText("Idea 1 of").waitFor();
});

test("another address never shows the first screen's picture", async (t) => {
  const page = await blank(t);
  const line = await trickle(t, MARKS);
  await page.goto(`${line.url}?n=5`, { waitUntil: "commit" });
  await page.locator(".still").waitFor({ state: "attached" });
  assert.equal(await page.locator(".still").isVisible(), false);
});

test("the encoders, the editor and the other languages wait until they are asked for", async (t) => {
  assert.doesNotMatch(PAGE, /GIF89a|VideoEncoder|Zirkel/);
  const page = await open(t, "n=5&lang=es");
  const loaded = () => [...globalThis[Symbol.for("cyclotome.languages")].catalogues.keys()];
  assert.deepEqual([await page.evaluate(loaded), await page.locator("#editor").count()], [["es"], 0]);
});

test("an n that is typed before the core has come is kept, and opens if she pressed Enter", async (t) => {
  for (const [keys, n] of [
    [["Enter"], 257],
    [[], 17],
  ]) {
    const page = await blank(t);
    const line = await trickle(t, MARKS.slice(1));
    await page.goto(line.url, { waitUntil: "commit" });
    await page.locator("#n").fill("257");
    for (const key of keys) await page.keyboard.press(key);
    line.more();
    await page.waitForLoadState();
    await settle(page);
    await page.waitForFunction((n) => window.figure.n === n, n);
    assert.equal(await page.locator("#n").inputValue(), "257");
  }
});
