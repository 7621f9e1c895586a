// The calculator's variables, notes and nested roots, on the page.

import assert from "node:assert/strict";
import { test } from "node:test";
import { press, useBrowser } from "./harness.js";

const { open } = useBrowser();

async function answer(page, text) {
  await page.getByLabel("Expression").fill(text);
  await press(page, "Calculate");
  await page.locator("#calculator dd code").first().getByText(text, { exact: true }).waitFor();
  return page.locator("#calculator dl").textContent();
}

test("variables last between entries, until they are forgotten", async (t) => {
  const page = await open(t, "n=17");
  await answer(page, "α := √2 # a comment");
  await answer(page, "α := α + 1");
  assert.match(await answer(page, "α^2"), /5\.8284/);
  await page.getByText("Minimal polynomial").first().waitFor();
  assert.match(await answer(page, "α > 3"), /AnswerFalse/);
  assert.match(await answer(page, "sqrt(α)"), /Decimal1\.5537.*not abelian/);
  await press(page, "Forget them");
  await press(page, "Calculate");
  assert.match(await page.locator("#calculator .failure").textContent(), /“α” is not known/);
});

test("a formula is sent to the calculator, which knows it again", async (t) => {
  for (const [query, cosine] of [
    ["n=17", "cos2π17"],
    ["n=17&radicals=tower", "cos2π17"],
    ["n=11", "cos2π11"],
  ]) {
    const page = await open(t, `${query}&view=formula`);
    await press(page, "Send to the calculator");
    await page.getByText("It equals").waitFor();
    assert.equal(await page.locator("#calculator dd").nth(1).textContent(), cosine);
  }
});
