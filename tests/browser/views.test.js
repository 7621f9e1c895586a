// The views of the algebra, and what ties them to the construction.

import assert from "node:assert/strict";
import { test } from "node:test";
import { change, frameOf, labels, picture, press, saved, settle, textOf, useBrowser } from "./harness.js";

const { open } = useBrowser();
const chosen = (page) => page.locator(".picker [aria-pressed=true]").allTextContents();
const members = (page, mark) => page.locator(`.chip.${mark} > span`).allTextContents();

test("picking a chain changes the cosets, the address and then the construction", async (t) => {
  const page = await open(t, "n=15&view=construction+lattice&modulus=2n");
  assert.equal((await chosen(page))[0], "29");
  await page.getByRole("group", { name: "Square root number 2" }).getByRole("button", { name: "19" }).click();
  await settle(page);
  assert.deepEqual((await chosen(page)).slice(0, 2), ["29", "19"]);
  await page.waitForURL(/chain=29%2C19/);
  const before = await picture(page);
  await press(page, "Construct along this chain");
  await settle(page);
  assert.equal(await page.evaluate(() => window.figure.method), "chain");
  assert.notEqual(await picture(page), before);
  await assert.rejects(change(page, { chain: "29,7" }), /7/);
});

test("playing marks the coset being split, its halves and its quadratic", async (t) => {
  const page = await open(t, "frame=8&view=construction+tower+lattice");
  assert.match(await textOf(page.locator(".tower [aria-current]")), /^x2\+x−4=0/);
  assert.match(await textOf(page.locator(".chip.present small")), /^−1/);
  assert.deepEqual(await page.locator(".chip.half small").allTextContents(), ["1.5616", "−2.5616"]);
  await page.locator(".tower button").nth(1).click();
  assert.deepEqual(await page.locator(".chip.present small").allTextContents(), ["1.5616"]);
});

test("pointing at a coset, a period or a point marks it everywhere, and a click goes to its chapter", async (t) => {
  const page = await open(t, "frame=8&view=construction+tower+lattice", { viewport: { width: 1280, height: 900 } });
  const [plain, chip] = [await picture(page), page.locator(".chip", { hasText: "−2.5616" })];
  await chip.focus();
  assert.notEqual(await picture(page), plain);
  assert.match(await textOf(page.locator(".tower .pointed")), /^x2\+x−4=0/);
  await page.locator(".tower button").nth(1).focus();
  assert.deepEqual(await page.locator(".chip.pointed small").allTextContents(), ["2.0495"]);

  await page.locator("canvas").first().focus();
  const [[x, y], box] = [(await labels(page))["η1,1"], await page.locator("canvas").first().boundingBox()];
  // The point lies on some side of its label.
  for (let i = 0; i < 49 && (await members(page, "pointed")).length === 0; i++)
    await page.mouse.move(box.x + x + 12 * ((i % 7) - 3), box.y + y + 12 * (Math.floor(i / 7) - 3));
  assert.deepEqual(await members(page, "pointed"), [await chip.locator("span").textContent()]);

  await page.locator(".chip", { hasText: "2.0495" }).click();
  assert.ok((await frameOf(page)) > 8);
  assert.match(await textOf(page.locator(".tower [aria-current]")), /^x2−η1,0x−1=0/);
});

test("for a composite n, what is lit has the values being constructed", async (t) => {
  for (const modulus of ["n", "2n"]) {
    const page = await open(t, `n=15&frame=5&view=construction+lattice&modulus=${modulus}`);
    assert.match(await textOf(page.locator(".caption .words")), /−1\.6180.*0\.6180/);
    assert.deepEqual(await page.locator(".chip.half small").allTextContents(), ["0.6180", "−1.6180"]);
    assert.deepEqual(await members(page, "half"), ["1, 4", "2, 3"]);
    assert.match(await textOf(page.locator(".present-step")), /ℚtoℚ\(5\).*0\.6180.*−1\.6180/);
  }
});

test("the lattice opens with its diagram, where a click chooses the chain and the field", async (t) => {
  const page = await open(t, "n=15&view=lattice&modulus=n");
  const canvas = page.locator(".lattice canvas").first();
  assert.ok((await canvas.boundingBox()).y < 200);
  const [x, y] = (await labels(page))["ℚ(√−15)"];
  await canvas.click({ position: { x, y } });
  await page.waitForURL(/chain=19%2C/);
  await settle(page);
  await page.getByText("Its minimal polynomial").click();
  await page.locator(".chosen-field .scroller").waitFor();
  assert.match(await textOf(page.locator(".chosen-field")), /generatedbyζ\+ζ2\+ζ4\+ζ8.*x2−x\+4/);
  assert.ok("{1, 2, 4, 8}" in (await labels(page)));
  await press(page, "modulo 30");
  await settle(page);
  assert.ok("{1, 17, 19, 23}" in (await labels(page)));
});

test("the lattice shows the obstacle, and its list works by keyboard", async (t) => {
  const page = await open(t, "n=11&view=lattice&modulus=2n");
  assert.ok("5" in (await labels(page)) && "ℚ(√−11)" in (await labels(page)));
  assert.match(await textOf(page.locator(".lattice")), /stepofdegree5.*11-goncannotbeconstructed/);
  await page.getByText("The subgroups as a list").click();
  await page.locator(".subfields button").first().focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  assert.match(await textOf(page.locator(".chosen-field")), /ofdegree2\./);
  assert.equal(await page.locator(".subfields button:focus").count(), 1);
});

test("beside the construction the square-root picture follows it, unless it is played by itself", async (t) => {
  const page = await open(t, "frame=8&view=construction+roots");
  const words = () => textOf(page.locator(".roots .words"));
  assert.match(await words(), /^Takeδ=3/);
  await change(page, { frame: 11 });
  assert.match(await words(), /^Takeγ=9/);
  assert.equal(await page.getByRole("button", { name: "Play", exact: true }).count(), 1);
  await press(page, "Play it by itself");
  await page.locator(".roots").getByLabel("First frame").click();
  assert.deepEqual([(await words()).slice(0, 5), await frameOf(page)], ["Start", 11]);
  await change(page, { frame: 18 });
  assert.match(await words(), /^Takeβ=13/);
});

test("after a method is refused, the views are those of the new n", async (t) => {
  const page = await open(t, "method=classical&frame=20&view=construction+lattice+polynomial+tower");
  await assert.rejects(change(page, { n: 51 }), /no 51-gon/);
  assert.match(await textOf(page.locator(".polynomial")), /Ψ51/);
  assert.match(await textOf(page.locator(".switch")), /modulo51/);
  assert.equal(await page.locator(".tower button, .chip.half").count(), 0);
  await page.keyboard.press("ArrowLeft");
  await change(page, { n: 17, frame: 20 });
  assert.equal(await page.locator(".player[inert]").count(), 0);
  assert.match(await textOf(page.locator(".present-step")), /−0\.4879/);
});

test("no caption is clipped, beside a wide view or on a phone", async (t) => {
  for (const [width, height] of [
    [1920, 1080],
    [1366, 768],
    [800, 600],
    [360, 740],
  ]) {
    for (const n of [17, 257]) {
      const page = await open(t, `n=${n}&view=construction+polynomial`, { viewport: { width, height } });
      const clipped = await page.locator(".caption").evaluate((caption) =>
        [...Array(window.figure.frameCount).keys()].filter((frame) => {
          window.figure.frame = frame;
          return caption.scrollHeight > caption.clientHeight + 1;
        }),
      );
      assert.deepEqual(clipped, [], `${n} at ${width}`);
    }
  }
});

test("a radical takes no more room than its sign and its radicand", async (t) => {
  const page = await open(t, "n=11&view=formula");
  const gaps = await page
    .locator(".line msqrt")
    .evaluateAll((roots) =>
      roots.map((root) => root.getBoundingClientRect().right - root.firstChild.getBoundingClientRect().right),
    );
  assert.ok(gaps.length > 8 && gaps.every((gap) => gap < 3), String(gaps));
});

test("the square-root picture steps with the frames, and shows why 7 fails", async (t) => {
  const page = await open(t, "n=15&view=roots&frame=0");
  const units = Object.keys(await labels(page)).filter((text) => /^\d+$/.test(text));
  assert.deepEqual(units, ["1", "7", "11", "13", "17", "19", "23", "29"]);
  assert.equal(await page.evaluate(() => window.figure.frameCount), 4);
  await change(page, { n: 7, frame: "end" });
  assert.match(await page.locator(".roots .words").textContent(), /cycles that never reach 1/);
});

test("the largest groups open a level on demand", async (t) => {
  const page = await open(t, "n=4294967295&view=lattice");
  assert.ok((await page.locator(".chip").count()) < 20);
  await page.locator(".levels summary").last().click();
  await page.getByText("1 to 4 of 2,147,483,648").waitFor();
});

test("the formula is tidy, unfolds, and downloads", async (t) => {
  const page = await open(t, "n=10&view=formula");
  assert.match(await textOf(page.locator(".line")), /=1\+54≈0\.809016994374947424102293417183$/);
  await change(page, { n: 257 });
  await page.locator(".formula").getByLabel("Method").selectOption("taylor");
  await page.getByText("by Taylor’s numeric method").waitFor();
  await page.locator("[data-part]").first().click();
  assert.equal(await page.locator(".line").count(), 2);
  assert.match((await saved(page, "Download")).toString(), /^result = .*sqrt/m);
  await press(page, "Play the rounds");
  assert.ok((await page.locator(".unrevealed").count()) > 0);
});

test("for 11 sides the fifth roots and the step of degree 5 are marked", async (t) => {
  const page = await open(t, "n=11&view=tower+formula");
  assert.deepEqual(await page.locator(".line mroot > :last-child").allTextContents(), ["5", "5", "5", "5"]);
  assert.match(await page.locator(".tower .card").textContent(), /obstacle.*roots of index 5/);
  await page.getByText("Compare the sizes").click();
  await page.locator(".formula canvas").waitFor();
});

test("long work can be cancelled", async (t) => {
  const page = await open(t, "n=65537&view=formula");
  await page.locator(".formula").getByLabel("Method").selectOption("taylor");
  await press(page, "Cancel");
  assert.equal(await page.locator(".formula .working").textContent(), "Cancelled.");
});

test("the polynomial is shown, or summarised with a download", async (t) => {
  const page = await open(t, "n=7&view=polynomial");
  assert.match(await textOf(page.locator(".polynomial")), /8x3\+4x2−4x−1/);
  await change(page, { n: 1009 });
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: /Download/ }).click(),
  ]);
  assert.equal(download.suggestedFilename(), "minimal-polynomial.gp");
});

test("the calculator answers, points at mistakes, and keeps the last answer", async (t) => {
  const page = await open(t, "n=17");
  const input = page.getByLabel("Expression");
  const ask = (text) => input.fill(text).then(() => input.press("Enter"));
  await ask("EB(17) * StarCyc(EB(17))");
  assert.equal(await page.locator("dd code").nth(1).textContent(), "-4");
  await ask("2cos(72°)");
  await page.locator("dd", { hasText: /x2\+x−1/ }).waitFor();
  assert.match(await textOf(page.locator("dl")), /0\.618033988749894848204586834366Conductor5Conjugates2/);
  await press(page, "Write it in radicals");
  assert.match(await textOf(page.locator("#calculator .line")), /=5−12≈0\.618033988749894848204586834366$/);
  for (const [text, cause] of [
    ["E(2^32)", /conductor/],
    ["E(65537)*E(65539)", /conductor/],
    ["2^(10^12)", /too large/],
    ["(".repeat(100_000), /nest/],
    ["1 + * 2", /\*/],
  ]) {
    await ask(text);
    await page.locator("#calculator .failure", { hasText: cause }).waitFor();
  }
  assert.equal(await input.evaluate((field) => field.selectionStart), 4);
  assert.match(await textOf(page.locator("dl")), /Conductor5/);
});

test("later steps of a long chain stay open while they are chosen", async (t) => {
  const page = await open(t, "n=257&view=lattice&modulus=2n");
  await page.getByText("5 more steps").click();
  await page.locator("[data-key='3 249']").click();
  await page.locator("[data-key='3 249'][aria-pressed=true]").waitFor();
});

test("the calculator says that GAP's order is not that of size", async (t) => {
  const page = await open(t, "n=17");
  await page.getByLabel("Expression").fill("Sqrt(2) > 2");
  await page.keyboard.press("Enter");
  await page.getByText("By size the answer is the opposite").waitFor();
});

test("on a phone a tab scrolls its view into sight", async (t) => {
  const page = await open(t, "n=17", { viewport: { width: 360, height: 740 } });
  await page.getByRole("button", { name: "Symmetries" }).click();
  await page.waitForFunction(
    () => window.figure.shadowRoot.querySelector(".lattice")?.getBoundingClientRect().top < 100,
  );
});
