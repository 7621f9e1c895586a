// The reader's turn with the compass.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "../../dist/cyclotome.mjs";
import { SCRIPT, change, element, picture, plane, press, settle, useBrowser } from "./harness.js";

const { open, host, visit } = useBrowser();
const words = (page) => page.locator(".practice .words").textContent();
const count = (page) => page.locator(".count").textContent();
const [O, P, Q, HALF] = [[0, 0], [1, 0], [-1, 0], Math.sqrt(0.75)];

async function exercise(t, attributes, children, options) {
  const page = await host(t, SCRIPT + element(`mode="practice" ${attributes}`, children), options);
  await page.evaluate(() => {
    window.solutions = [];
    document.addEventListener("solved", ({ detail }) => window.solutions.push(detail));
  });
  return page;
}

async function draw(page, tool, ...places) {
  await press(page, tool);
  const onScreen = await plane(page);
  // A few pixels out, as a hand is.
  for (const [x, y] of places.map(onScreen)) await page.mouse.click(x + 3, y - 2);
}

async function solution(page) {
  const solutions = await page.evaluate(() => window.solutions);
  assert.equal(solutions.length, 1);
  return { moves: solutions[0].moves, verdict: JSON.parse(await check(solutions[0].script, { format: "json" })) };
}

test("the hexagon is solved by a drag, and by two taps", async (t) => {
  const page = await exercise(t, "n=6");
  const [before, onScreen] = [await picture(page), await plane(page)];
  await page.mouse.click(...onScreen([0, 1]));
  assert.match(await words(page), /Pick the circle's centre/, "nothing crosses the circle there");
  await page.mouse.move(...onScreen(P));
  await page.mouse.down();
  await page.mouse.move(...onScreen(O), { steps: 4 });
  await page.mouse.up();
  const { moves, verdict } = await solution(page);
  assert.deepEqual([moves, verdict.exact, verdict.vertex], [1, true, 1]);
  assert.notEqual(await picture(page), before);

  const phone = await exercise(t, "n=6", "", { hasTouch: true, viewport: { width: 380, height: 700 } });
  for (const [x, y] of [P, O].map(await plane(phone))) await phone.touchscreen.tap(x - 12, y + 12);
  assert.equal((await solution(phone)).moves, 1);
});

test("the pentagon is solved with the pointer by a route of the reader's own", async (t) => {
  const page = await exercise(t, "n=5");
  await page.locator("canvas").focus();
  await page.keyboard.press("-");
  await picture(page);
  await draw(page, "Straightedge", O, P);
  await draw(page, "Compass", Q, O);
  await draw(page, "Straightedge", [-0.5, HALF], [-0.5, -HALF]);
  await draw(page, "Compass", Q, P);
  await draw(page, "Compass", P, Q);
  await draw(page, "Straightedge", [0, 2 * HALF], O);
  await draw(page, "Compass", [-0.5, 0], [0, 1]);
  assert.match(await words(page), /reached η1,0≈0.6180, a number that leads to the polygon/);
  await press(page, "Undo");
  assert.equal(await count(page), "Your moves: 6 · ours: 6");
  await press(page, "Redo");
  await draw(page, "Carry", O, P, [0.618, 0]);
  assert.match(await words(page), /Solved in 8 moves, where ours takes 6\. P1 is vertex 1/);
  const { moves, verdict } = await solution(page);
  assert.deepEqual([moves, verdict.exact, verdict.moves], [8, true, 8]);
});

test("a quadratic is solved by the keyboard alone, and the keys stay in the widget", async (t) => {
  const page = await exercise(t, "n=17 from=6 to=8");
  await page.evaluate(() => addEventListener("keydown", ({ key }) => (window.escaped = key)));
  const type = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await type("Tab", "?");
  assert.match(await words(page), /Hint: next comes a circle. It marks/);
  await type("?");
  assert.match(await words(page), /Hint: Swing an arc about O through −2/);
  await type("2", "o", "Enter", "q", "ArrowLeft");
  assert.equal(await page.locator(".unseen").textContent(), "−2, at (−2, 0)");
  await type("Enter", "o", "ArrowLeft", "Enter", "b", "ArrowUp", "ArrowUp", "Enter");
  assert.match(await words(page), /Solved in 2 moves/);
  assert.equal((await solution(page)).verdict.exact, false);
  assert.equal(await page.evaluate(() => window.escaped), "Tab");
});

test("an exercise can be set on an author's script, and a near miss is measured", async (t) => {
  const script = `<script type="text/construction">n = 7
    A = Intersect(Circle(P0, O), unit, upper)
    M = Intersect(PerpendicularLine(A, Line(O, P0)), Line(O, P0))
    H = Intersect(Circle(P0, Segment(A, M)), unit, upper)</script>`;
  const page = await exercise(t, "from=3", script);
  await draw(page, "Carry", [0.5, HALF], [0.5, 0], P);
  assert.match(await words(page), /H misses vertex 1 of the regular 7-gon by 0.111°/);
});

test("on the page, her work is kept while she watches or reloads, and is handed in as a link", async (t) => {
  const page = await open(t, "n=6", { permissions: ["clipboard-read", "clipboard-write"] });
  await press(page, "Try it yourself");
  await draw(page, "Compass", P, O);
  await press(page, "Watch the construction");
  await page.getByRole("button", { name: "Play" }).waitFor();
  await press(page, "Try it yourself");
  await page.waitForURL(/practice/);
  await page.reload();
  await press(page, "Copy a link to my work");
  const marked = await visit(t, await page.evaluate(() => navigator.clipboard.readText()));
  assert.match(await marked.locator(".words").textContent(), /P1 is vertex 1 of the regular 6-gon/);
  await press(page, "Edit it");
  assert.match(await page.getByRole("textbox", { name: "Script" }).inputValue(), /Circle\(P_0, O\)/);
});

test("what makes no exercise is refused, and can be watched instead", async (t) => {
  const page = await exercise(t, "n=5 from=9");
  assert.match(await page.locator(".failure").textContent(), /nothing to draw after frame 9/);
  await assert.rejects(change(page, { n: 65537, to: 600 }), /limit for practice/);
  await press(page, "Watch instead");
  await settle(page);
  assert.equal(await page.locator(".failure").count(), 0);
});
