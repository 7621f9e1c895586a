// Stepping, playing, zooming, and the panels beside the canvas.

import assert from "node:assert/strict";
import { test } from "node:test";
import { frameOf, labels, picture, press, textOf, useBrowser } from "./harness.js";

const { open } = useBrowser();
const TOWER = "view=construction+tower";

test("a student learns which equation the circle solves, and its roots", async (t) => {
  const page = await open(t, TOWER);
  await page.locator(".tower button").first().click();
  await press(page, "Next chapter");
  await press(page, "Previous frame");
  assert.match(await textOf(page.locator(".caption .words")), /Carlylecircle.*x2\+x−4=0.*−2\.5616.*1\.5616/);
  assert.ok((await page.locator(".caption math msup").count()) > 0);
  assert.match(await textOf(page.locator(".tower [aria-current]")), /^x2\+x−4=0/);
});

test("the tower marks what the present quadratic uses", async (t) => {
  const page = await open(t, TOWER);
  await page.locator(".tower button").nth(3).click();
  const used = await page.locator(".tower .used .equation").allTextContents();
  assert.deepEqual(used, ["x2−η1,0x−1=0", "x2−η1,1x−1=0"]);
});

test("a frame looks the same however it is reached", async (t) => {
  const direct = await picture(await open(t, "frame=9"));
  const page = await open(t, "frame=8&speed=4");
  await press(page, "Next frame");
  assert.equal(await frameOf(page), 9);
  await page.waitForFunction(
    (direct) => window.figure.shadowRoot.querySelector("canvas").toDataURL() === direct,
    direct,
  );
  await press(page, "Last frame");
  await page.evaluate(() => (window.figure.frame = 10));
  assert.notEqual(await picture(page), direct);
  await press(page, "Previous frame");
  assert.equal(await picture(page), direct);
});

test("play starts over, shows frames in order, and stops at the end", async (t) => {
  const page = await open(t, "n=4&speed=16");
  await page.evaluate(() => {
    window.seen = [];
    window.figure.addEventListener("framechange", (event) => window.seen.push(event.detail.frame));
  });
  await press(page, "Play");
  await page.waitForFunction(() => window.seen.at(-1) === window.figure.frameCount - 1);
  await page.getByRole("button", { name: "Play" }).waitFor();
  const seen = await page.evaluate(() => window.seen);
  assert.ok(seen[0] === 0 && seen.length > 4 && seen.every((frame, i) => i === 0 || frame > seen[i - 1]), String(seen));
});

test("playing by chapter shows each Carlyle circle", async (t) => {
  const page = await open(t, "n=257&frame=4");
  await page.getByLabel("Speed").selectOption("chapter");
  // Both in one turn, or a slow machine plays on to the next chapter.
  await page.getByRole("button", { name: "Play", exact: true }).evaluate((play) => (play.click(), play.click()));
  assert.match(await textOf(page.locator(".caption .words")), /Carlylecircle.*x2\+x−64=0/);
});

test("the keyboard and the scrubber move through frames and chapters", async (t) => {
  const page = await open(t, "n=17");
  await page.locator("canvas").first().focus();
  const frames = [];
  for (const key of ["Home", "ArrowRight", "Shift+ArrowRight", "ArrowLeft", "Shift+ArrowLeft"]) {
    await page.keyboard.press(key);
    frames.push(await frameOf(page));
  }
  assert.deepEqual(frames, [0, 1, 5, 4, 1]);
  await page.getByRole("slider").fill("20");
  assert.equal(await frameOf(page), 20);
});

test("the last caption counts the lines, circles and transfers", async (t) => {
  const words = (await open(t, "n=17&frame=end")).locator(".caption .words");
  assert.match(await words.textContent(), /6 lines and 13 circles \(including 5 transfers of a distance\)/);
});

test("the list of steps copes with the 65537-gon", async (t) => {
  const page = await open(t, "n=65537&frame=12000");
  await page.getByTitle("List of steps").click();
  assert.match(await page.getByRole("listbox").getByRole("option", { selected: true }).textContent(), /^12,000/);
  assert.ok((await page.getByRole("listbox").getByRole("option").count()) < 40);
  await page.getByRole("listbox").evaluate((list) => (list.scrollTop = list.scrollHeight));
  await page.getByRole("option", { name: /The regular 65537-gon/ }).click();
  assert.equal(await frameOf(page), (await page.evaluate(() => window.figure.frameCount)) - 1);
});

test("a long step count stays clear of the buttons", async (t) => {
  const page = await open(t, "n=65537");
  for (const width of [360, 600, 900, 1000]) {
    await page.setViewportSize({ width, height: 700 });
    const [count, first] = await Promise.all(
      [".steps-toggle", ".transport"].map((it) => page.locator(it).boundingBox()),
    );
    assert.ok(count.x + count.width <= first.x || count.y >= first.y + first.height, `${width}`);
  }
});

test("zooming in on the 4294967295-gon shows evenly spaced vertices", async (t) => {
  const page = await open(t, "n=4294967295");
  await press(page, "Zoom to one side");
  const { P0, P1, P4294967294: before } = await labels(page);
  assert.ok(P0[1] - P1[1] > 100 && Math.abs(P0[0] - P1[0]) < 1);
  assert.ok(!before || Math.abs(before[1] + P1[1] - 2 * P0[1]) < 1);
});

test("the reader can drag and zoom, then return to following", async (t) => {
  const page = await open(t, "frame=0");
  const start = await labels(page);
  await page.mouse.move(300, 300);
  await page.mouse.down();
  await page.mouse.move(360, 320);
  await page.mouse.up();
  assert.equal(Math.round((await labels(page)).O[0] - start.O[0]), 60);
  await press(page, "Zoom out");
  const small = await labels(page);
  assert.ok(small.P0[0] - small.O[0] < 0.6 * (start.P0[0] - start.O[0]));
  await press(page, "Follow the action");
  assert.deepEqual(await labels(page), start);
});

test("heavy work runs in a worker, which ends when n changes", async (t) => {
  const page = await open(t, "n=17");
  const outcome = await page.evaluate(async () => {
    const log = [];
    const { postMessage, terminate } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      log.push("started");
      window.figure.n = 5;
      postMessage.call(this, message);
    };
    Worker.prototype.terminate = function () {
      log.push("ended");
      terminate.call(this);
    };
    window.figure.n = 65537;
    await window.figure.ready;
    return { log, n: window.figure.n, small: window.figure.frameCount < 20 };
  });
  assert.deepEqual(outcome, { log: ["started", "ended"], n: 5, small: true });
});

test("the full page keeps one worker waiting, and gives it the next heavy job", async (t) => {
  const page = await open(t, "n=17");
  const waiting = page.workers()[0] ?? (await page.waitForEvent("worker"));
  const [used, replaced] = [waiting.waitForEvent("close"), page.waitForEvent("worker")];
  await page.evaluate(() => Object.assign(window.figure, { n: 65537 }).ready);
  await used;
  const next = await replaced;
  assert.deepEqual(page.workers(), [next]);
});

test("a long tower has its present equation at once, and the rest soon after", async (t) => {
  const page = await open(t, TOWER);
  const atOnce = await page.evaluate(async () => {
    const { shadowRoot, ready } = Object.assign(window.figure, { n: 65537, frame: 9000 });
    await ready;
    const [pane, cell] = [".tower", ".tower [aria-current]"].map((selector) => shadowRoot.querySelector(selector));
    const [outer, inner] = [pane, cell].map((node) => node.getBoundingClientRect());
    return { name: cell.ariaLabel, inSight: outer.top < inner.top && inner.bottom < outer.bottom };
  });
  assert.deepEqual(atOnce, { name: "Level 9: sums of 128 roots of unity, number 83", inSight: true });
  await page.getByText("In fractions of a turn").waitFor();
  assert.equal(await page.locator(".tower button").count(), 682 + 1);
});

test("work that lasts shows its progress", async (t) => {
  const page = await open(t, "n=17");
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      window.release = () => postMessage.call(this, message);
    };
    window.figure.n = 65537;
  });
  await page.getByRole("progressbar").waitFor();
  await page.evaluate(() => (window.release(), window.figure.ready));
  assert.equal(await page.getByRole("progressbar").count(), 0);
});
