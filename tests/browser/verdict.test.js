// An author's polygon on the page: its proof, its square roots, and the cards of its points.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { construct } from "../../dist/cyclotome.mjs";
import { SCRIPT, change, element, frameOf, press, settle, textOf, useBrowser } from "./harness.js";

const { blank, file, host, open } = useBrowser();
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const inline = (script, attributes = "") =>
  SCRIPT + element(attributes, `<script type="text/construction">${script}</script>`);
const editing = (script) => `#${new URLSearchParams({ script })}&edit`;
const LONG_PROOF = await construct(257, { format: "script" });

/** A worker's results wait until `window.release()`, and each job's name is recorded. */
function holdProofs() {
  window.jobs = [];
  const released = new Promise((resolve) => (window.release = resolve));
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = async function (request) {
    window.jobs.push(request.name);
    if (request.name === "proveSource") await released;
    postMessage.call(this, request);
  };
}

async function openHeld(t, url) {
  const page = await blank(t);
  await page.addInitScript(holdProofs);
  await page.goto(url);
  await settle(page);
  return page;
}

test("the picture comes first, and the proof follows from a worker", async (t) => {
  const page = await openHeld(t, file(inline(LONG_PROOF)));
  assert.match(await page.locator(".words").textContent(), /agree to \d+ digits\. They are not proved equal/);
  await page.getByText("Proving the result").waitFor();
  await page.evaluate(() => window.release());
  await page.getByText("This is proved by exact arithmetic").waitFor();
  assert.equal(await page.locator(".working").count(), 0);
});

test("a cancelled proof leaves the digits, and is not started again", async (t) => {
  const page = await openHeld(t, file(inline(LONG_PROOF)));
  await press(page, "Cancel");
  await change(page, { speed: 2 });
  assert.match(await page.locator(".words").textContent(), /not proved equal/);
  assert.deepEqual(await page.evaluate(() => window.jobs.filter((name) => name === "proveSource")), ["proveSource"]);
});

test("a short text that proves heavy is read in a worker, and a light one is not", async (t) => {
  const steps = Array.from({ length: 400 }, (_, k) => `A${k + 2}=Intersect(Circle(A${k + 1},A${k}),unit)`);
  const heavy = await openHeld(
    t,
    file(inline(`n=7\nA0=P0\nA1=Intersect(Circle(P0,Midpoint(O,P0)),unit,upper)\n${steps.join("\n")}`)),
  );
  assert.deepEqual(await heavy.evaluate(() => window.jobs), ["openSource"]);
  const light = await openHeld(t, file(inline(read("examples/richmond.txt"))));
  assert.deepEqual(await light.evaluate(() => window.jobs), []);
  assert.match(await light.locator(".words").textContent(), /proved by exact arithmetic/);
});

test("the editor's verdict follows a late proof, and a note leads to its line", async (t) => {
  const page = await open(t, editing(LONG_PROOF));
  await page.locator("#verdict", { hasText: "This is proved" }).waitFor();
  const field = page.getByRole("textbox", { name: "Script" });
  await field.fill(read("tests/data/cases/off-the-segment.txt"));
  await press(page, "Line 4: This crossing is off the segment, on its line.");
  const selected = await field.evaluate(({ value, selectionStart, selectionEnd }) =>
    value.slice(selectionStart, selectionEnd),
  );
  assert.equal(selected, "X = Intersect(Segment(O, B), unit)");
  assert.equal(await field.getAttribute("aria-invalid"), "false");
});

/** Clicks the dot that is nearest to a label. */
async function clickPoint(page, label) {
  const [x, y] = await page.evaluate((label) => {
    const svg = new DOMParser().parseFromString(window.figure.toSVG(), "image/svg+xml").documentElement;
    const text = [...svg.querySelectorAll("text")].find((text) => text.textContent === label);
    const [left, top] = ["x", "y"].map((axis) => Number(text.getAttribute(axis)));
    const dots = [...svg.querySelectorAll("path:not([stroke])")].flatMap((path) =>
      [...path.getAttribute("d").matchAll(/M([\d.]+) ([\d.]+)C/g)].map((start) => [
        Number(start[1]) - 3,
        Number(start[2]),
      ]),
    );
    return dots.sort((a, b) => Math.hypot(a[0] - left, a[1] - top) - Math.hypot(b[0] - left, b[1] - top))[0];
  }, label);
  await page.locator("canvas").first().click({ position: { x, y } });
}

test("a point's card says how it was made and where it is", async (t) => {
  const page = await host(t, SCRIPT + element('n="5" view="construction"'));
  const card = page.locator(".point-card");
  await clickPoint(page, "P1");
  assert.match(await textOf(card), /^P1Gotostep6×Itiswherethegivencirclemeetsthecircleabout.*x=−1\+54≈0\.30901699/);
  await press(page, "Go to step 6");
  assert.equal(await frameOf(page), 6);
  assert.equal(await card.textContent(), "");

  await page.locator("canvas").press("Enter");
  assert.match(await textOf(card), /^P1×/);
  await page.keyboard.press("Enter");
  assert.match(await textOf(card), /^η1,0/);
  await page.keyboard.press("Escape");
  assert.equal(await card.textContent(), "");
});

test("an author's points have cards too", async (t) => {
  const page = await host(t, inline(read("examples/pentagon-on-a-side.txt")));
  await clickPoint(page, "B");
  assert.match(await textOf(page.locator(".point-card")), /circleaboutOthroughG.*x=12=0\.5y.*≈1\.53884177/);
});

test("the tower lists an author's square roots and follows the frame, beside the views of n", async (t) => {
  const page = await open(t, `#${new URLSearchParams({ script: read("examples/pentagon.txt") })}`);
  await press(page, "Its square roots, and the algebra");
  const cards = page.locator(".tower .card");
  await cards.first().click();
  assert.equal(await cards.count(), 2);
  assert.match(await page.locator(".words").first().textContent(), /down to the diameter/);
  assert.deepEqual(await cards.evaluateAll((all) => all.map((card) => card.ariaCurrent)), ["step", null]);
  await change(page, { frame: "end" });
  assert.deepEqual(await cards.evaluateAll((all) => all.map((card) => card.ariaCurrent)), [null, "step"]);
  await press(page, "Polynomial");
  await page.getByText("the 5-gon can be constructed").waitFor();
});
