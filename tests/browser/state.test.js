// What a reader carries from one place on the page to the next, and what she leaves behind.

import assert from "node:assert/strict";
import { test } from "node:test";
import { frameOf, labels, pageUrl, plane, press, saved, settle, useBrowser } from "./harness.js";

const { open } = useBrowser();
const isHome = (page) => page.locator(".question").isVisible();
const isPlaying = async (page) => (await page.locator(".top > .player .play span").textContent()) === "Pause";
const go = (page, name) => page.getByRole("button", { name }).first().click();
const offers = (page) => page.locator(".caption .offers").innerText();

async function type(page, text) {
  await page.locator("#n").fill(text);
  await page.keyboard.press("Enter");
  await settle(page);
}

async function back(page) {
  await page.goBack();
  await settle(page);
}

async function drawArc(page) {
  const at = await plane(page);
  for (const x of [1, 0]) await page.mouse.click(...at([x, 0]));
  await page.getByText("Your moves: 1").waitFor();
}

test("Enter on 17 and each key leave the first screen, and Back returns to it", async (t) => {
  const page = await open(t);
  await type(page, "17");
  assert.deepEqual([await isHome(page), new URL(page.url()).search], [false, "?n=17"]);
  await back(page);
  for (const key of ["Space", "ArrowLeft", "Home"]) {
    await page.evaluate(() => document.activeElement.blur());
    await page.keyboard.press(key);
    assert.equal(await isHome(page), false, key);
    await back(page);
    assert.deepEqual([await isHome(page), await isPlaying(page), await frameOf(page)], [true, false, 37], key);
  }
});

test("a zoom is left behind with its place", async (t) => {
  const page = await open(t);
  const whole = await labels(page);
  await type(page, "17");
  await press(page, "Zoom to one side");
  await page.getByRole("button", { name: "Follow the action" }).waitFor();
  await back(page);
  assert.deepEqual(await labels(page), whole);
  await go(page, /^Watch it drawn/);
  await settle(page);
  assert.ok("O" in (await labels(page)));
});

test("the language and the theme outlast Back, and are there on the next visit", async (t) => {
  const page = await open(t, "n=5&lang=es&theme=light");
  const look = (page) =>
    page.evaluate(() => [
      document.documentElement.lang,
      document.querySelector("#language")?.value,
      getComputedStyle(document.documentElement).colorScheme === "dark",
    ]);
  await type(page, "6");
  await type(page, "8");
  await page.locator("header .theme").click();
  await back(page);
  assert.deepEqual(await look(page), ["es", "es", true]);
  await Promise.all([page.waitForEvent("load"), page.locator("#language").selectOption("de")]);
  await back(page);
  assert.deepEqual([await look(page), await page.locator("#n").inputValue()], [["de", "de", true], "5"]);
  assert.match(page.url(), /lang=de&theme=dark/);

  const later = await page.context().newPage();
  const visits = {
    "": ["de", "de", true],
    "lang=ru&theme=light": ["ru", "ru", false],
    embed: ["en", undefined, false],
  };
  for (const [query, expected] of Object.entries(visits)) {
    await later.goto(pageUrl(query));
    assert.deepEqual(await look(later), expected, query);
  }
});

test("with the marked ruler in hand, no polygon is called constructible that is not", async (t) => {
  const page = await open(t, "n=7");
  await press(page, "Construct it with a marked ruler");
  await type(page, "23");
  assert.match(await offers(page), /can be constructed:\s*20 sides\s*24 sides/);
  const linked = await open(t, "n=23&method=neusis");
  assert.equal(await offers(linked), await offers(page));
  assert.equal(await linked.getByRole("button", { name: /constructible polygon/ }).count(), 0);
  await press(linked, "20 sides");
  assert.equal(await linked.locator("#method").inputValue(), "tower");
});

test("the ruler is put down for 5, and her work on 5 is found with it or without", async (t) => {
  const page = await open(t, "n=5&mode=practice");
  await drawArc(page);
  await page.goto(pageUrl("n=7&method=neusis&mode=practice"));
  await type(page, "5");
  assert.equal(await page.locator("#method").inputValue(), "tower");
  assert.match(await page.locator(".count").textContent(), /Your moves: 1/);
  await page.locator("#method").selectOption("neusis");
  await settle(page);
  assert.match(await page.locator(".count").textContent(), /Your moves: 1/);
});

test("a card's number goes with its deck", async (t) => {
  const page = await open(t, "n=7");
  const position = () => page.locator(".position").textContent();
  await page.keyboard.press("End");
  assert.equal(await position(), "Idea 21 of 21");
  await type(page, "17");
  assert.equal(await position(), "");
  await press(page, "Show me why");
  await page.getByText("Idea 1 of").waitFor();
  await press(page, "Watch it drawn");
  await settle(page);
  assert.deepEqual([await position(), await isPlaying(page)], ["", true]);
});

test("the message about a faulty n goes with Escape, or as she moves on", async (t) => {
  const page = await open(t, "n=5");
  const header = async () => [await page.locator("#problem").textContent(), await page.locator("#n").inputValue()];
  const ways = [
    () => page.keyboard.press("Escape"),
    () => press(page, "Previous frame"),
    () => press(page, "Equations"),
  ];
  for (const onward of ways) {
    await type(page, "banana");
    assert.match((await header())[0], /banana/);
    await onward();
    assert.deepEqual(await header(), ["", "5"]);
  }
});

test("a chain that cannot be drawn says why the method has changed", async (t) => {
  const page = await open(t, "n=15&frame=10&method=chain&view=construction+lattice");
  await page.getByText("The subgroups as a list").click();
  await page.locator(".subfields button", { hasText: /\{1,\s?4,\s?7,\s?13\}/ }).click();
  await settle(page);
  assert.match(await page.locator(".notice [role=alert]").textContent(), /starts with −1.*method “Standard”/);
  assert.equal(await page.locator("#method").inputValue(), "tower");
  await back(page);
  assert.deepEqual([await frameOf(page), await page.locator(".notice [role=alert]").count()], [10, 0]);
});

test("full screen enlarges the picture that was asked for, and has the list of steps", async (t) => {
  for (const view of ["construction+roots", "construction+tower+roots"]) {
    const page = await open(t, `n=17&frame=8&view=${view}`);
    await page.locator(".roots").getByRole("button", { name: "Full screen" }).click();
    await page.waitForFunction(() => document.fullscreenElement !== null);
    assert.equal(await page.locator("canvas:visible").count(), 1);
    assert.ok((await page.locator(".roots canvas").boundingBox()).width > 1200);
    await page.keyboard.press("Home");
    assert.deepEqual([await page.locator(".roots [type=range]").inputValue(), await frameOf(page)], ["0", 8]);
    await page.keyboard.press("f");

    await page.waitForFunction(() => document.fullscreenElement === null);
    await page.locator(".top > .player").getByRole("button", { name: "Full screen" }).click();
    await page.getByTitle("List of steps").click();
    await page.getByRole("option", { name: /^9/ }).click();
    assert.equal(await frameOf(page), 9);
  }
});

test("Space plays what she chose from the map, and Back and Share each stop it", async (t) => {
  const page = await open(t, "n=17&frame=3");
  await press(page, "All polygons");
  await go(page, /^15 sides/);
  await settle(page);
  await page.keyboard.press("Space");
  assert.deepEqual([await page.locator("header .map").isVisible(), await isPlaying(page)], [false, true]);
  await press(page, "Equations");
  await back(page);
  assert.equal(await isPlaying(page), false);

  await press(page, "Play");
  await press(page, "Share");
  const link = new URL(await page.getByRole("textbox", { name: "Link" }).inputValue());
  assert.deepEqual([await isPlaying(page), Number(link.searchParams.get("frame"))], [false, await frameOf(page)]);
  const title = (svg) => /<title>.*/.exec(svg)[0];
  const linked = await open(t, link.search.slice(1));
  assert.equal(title(await saved(page, "SVG")), title(await linked.evaluate(() => window.figure.toSVG())));
});

test("the keys work on a Russian keyboard", async (t) => {
  const strike = (page, key, code, ctrlKey = false) =>
    page
      .locator("canvas:visible")
      .first()
      .dispatchEvent("keydown", { key, code, ctrlKey, bubbles: true, composed: true });
  const page = await open(t, "n=5&mode=practice");
  await drawArc(page);
  await strike(page, "я", "KeyZ", true);
  assert.match(await page.locator(".count").textContent(), /Your moves: 0/);
  await strike(page, "н", "KeyY", true);
  assert.match(await page.locator(".count").textContent(), /Your moves: 1/);
  await strike(page, "щ", "KeyO");
  assert.match(await page.locator(".practice .unseen").textContent(), /\bO\b/);
  await press(page, "Watch the construction");
  await settle(page);
  await strike(page, "ы", "KeyS");
  assert.ok(await page.getByRole("button", { name: "Follow the action" }).isVisible());
});

test("a refusal calls each method what the menu calls it", async (t) => {
  const refusals = {
    "n=257&method=classical": /“From history” has no 257-gon.*“Standard” constructs/,
    "n=65537&method=chain": /“Along a chain” goes up to.*“Standard” constructs/,
    "n=15&method=chain&chain=19": /“Standard” needs no chain/,
    "n=10000&method=neusis": /“With a marked ruler” divides in five only/,
    "n=257&method=classical&lang=ru": /метод «Обычный»/,
  };
  for (const [query, words] of Object.entries(refusals))
    assert.match(await (await open(t, query)).locator(".failure").textContent(), words);
});

test("Back closes Share and the list of steps, and outlasts what she was typing", async (t) => {
  const page = await open(t);
  await type(page, "5");
  await page.getByTitle("List of steps").click();
  await press(page, "Share");
  await page.getByRole("dialog").waitFor();
  await back(page);
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await type(page, "6");
  assert.equal(await page.getByRole("listbox").count(), 0);

  await press(page, "Edit this construction");
  await settle(page);
  await page.getByRole("textbox", { name: "Script" }).evaluate((field) => {
    field.value += "\n# More";
    field.dispatchEvent(new Event("input"));
    history.back();
  });
  await page.locator("#editor").waitFor({ state: "hidden" });
  await page.waitForTimeout(600);
  assert.deepEqual([new URL(page.url()).hash, await page.locator("#method").inputValue()], ["", "tower"]);
});

test("a way in from the first screen comes before an n that she has left unfinished", async (t) => {
  const page = await open(t);
  await page.locator("#n").click();
  await page.keyboard.type("0");
  await go(page, /^Try it yourself/);
  assert.equal(new URL(page.url()).search, "?n=6&mode=practice");
});
