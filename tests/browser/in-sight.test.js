// What the reader asks for is in sight, and nothing covers it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { frameOf, press, settle, useBrowser } from "./harness.js";

const { open } = useBrowser();
const PHONE = { viewport: { width: 360, height: 640 } };

async function assertInSight(page, locator) {
  const { y, height } = await locator.first().boundingBox();
  assert.ok(y >= -1 && y + height <= page.viewportSize().height + 1, `from ${y} to ${y + height}`);
}

test("on a phone, the exercise opens at its task", async (t) => {
  const page = await open(t, "n=17", PHONE);
  await page.evaluate(() => scrollTo(0, 500));
  await press(page, "Try it yourself");
  await settle(page);
  await assertInSight(page, page.locator(".task"));
  await press(page, "Hint");
  assert.equal(await page.getByRole("button", { name: "Straightedge" }).getAttribute("aria-pressed"), "true");
});

test("on a phone, the calculator shows its answer or its refusal under the field", async (t) => {
  const page = await open(t, "n=17&view=construction+formula", PHONE);
  await press(page, "Send to the calculator");
  await page.getByText("It equals").waitFor();
  await assertInSight(page, page.getByText("It equals"));
  await page.getByLabel("Expression").fill("1/2pi");
  await page.getByLabel("Expression").evaluate((field) => field.scrollIntoView(false));
  await page.keyboard.press("Enter");
  await assertInSight(page, page.locator("#calculator .failure"));
  await assertInSight(page, page.getByLabel("Expression"));
});

test("in full screen the controls cover neither the picture nor the caption", async (t) => {
  for (const viewport of [PHONE.viewport, { width: 1024, height: 768 }]) {
    const page = await open(t, "n=17&frame=11", { viewport });
    await press(page, "Full screen");
    await page.waitForFunction(() => document.fullscreenElement);
    const box = (selector) => page.locator(`.player ${selector}`).first().boundingBox();
    const [picture, caption] = [await box(".screen"), await box(".caption")];
    for (const control of [await box(".scrubber"), await box(".controls select")])
      assert.ok(control.y >= picture.y + picture.height - 1 && control.y + control.height <= caption.y + 1);
  }
});

test("the editor keeps the step, and Escape closes the list of steps", async (t) => {
  const page = await open(t, "n=17&frame=11");
  await page.getByText("Step 11 of 37").click();
  await page.getByRole("listbox", { name: "Steps" }).waitFor();
  await page.keyboard.press("Escape");
  assert.equal(await page.getByRole("listbox", { name: "Steps" }).count(), 0);
  await press(page, "Edit this construction");
  await page.getByLabel("Script", { exact: true }).waitFor();
  await settle(page);
  assert.equal(await frameOf(page), 11);
});

test("the way round the circle is spelled out, and a wide diagram says that it scrolls", async (t) => {
  const page = await open(t, "n=60&view=construction+tower+lattice", PHONE);
  assert.equal(await page.locator(".level").last().locator(".card").count(), 5);
  await page.locator(".lattice").getByText("Scroll sideways").first().waitFor();
});

test("the formula's methods go by the menu's names, and those that need a construction are off without one", async (t) => {
  const page = await open(t, "n=11&view=construction+formula&radicals=taylor");
  assert.match(await page.locator(".formula .failure").textContent(), /The method “Binnendyk” allows/);
  const off = await page.locator(".formula option:disabled").evaluateAll((all) => all.map(({ value }) => value));
  assert.deepEqual(off, ["tower", "taylor", "algebraic"]);
});

test("on a phone, a hint moves neither the figure nor its own button to another row", async (t) => {
  const page = await open(t, "n=17&mode=practice", PHONE);
  const heights = () =>
    page.locator(".toolbar, .practice .screen").evaluateAll((all) => all.map((it) => it.offsetHeight));
  const before = await heights();
  await press(page, "Hint");
  await page.getByRole("button", { name: "Show the move" }).waitFor();
  assert.deepEqual(await heights(), before);
});
