// A made-up language, longer and accented, shows that every word on screen comes through the catalogue.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { catalogueOf, pseudoTranslation, scriptOf } from "../../scripts/languages.js";
import { SCRIPT, change, element, pageUrl, settle, useBrowser } from "./harness.js";

const { blank, host } = useBrowser();
const catalogue = catalogueOf(pseudoTranslation());
const PSEUDO = await scriptOf(catalogue);
const pseudo = (english) => catalogue.messages[english][0];

const GERMAN = await scriptOf(
  catalogueOf(`msgid ""
msgstr "Language: de\\nPlural-Forms: nplurals=2; plural=(n != 1);\\nContent-Type: text/plain; charset=utf-8\\n"

msgid "Play"
msgstr "<b>Abspielen</b>"

msgid "Step {frame} of {last}"
msgstr "Schritt {bild}"

msgid "Swing an arc about {centre} through {rim}."
msgstr "Durch {rim} geht ein Bogen um {centre}."

#, fuzzy
msgid "Speed"
msgstr "Eile"
`),
);

/** Names, notation and keywords, which are the same in every language. */
const UNTRANSLATED = new Set(
  `Cyclotome SVG PNG TikZ JSON GeoGebra GIF PARI SymPy Mathematica LaTeX MathML cos sin tan exp
   construction tower periods roots lattice formula polynomial`.split(/\s+/),
);

/** Runs in the page: its text, the names of its controls, and what its pictures say. */
function wordsOnShow() {
  const QUOTED = "script, style, noscript, template, textarea, code, pre, mi, .example, .lines, #language";
  const found = [document.title];
  const visit = (node) => {
    if (node.nodeType === Node.TEXT_NODE) found.push(node.data);
    if (node.nodeType === Node.ELEMENT_NODE) {
      for (const name of ["aria-label", "aria-valuetext", "title", "placeholder", "alt"])
        found.push(node.getAttribute(name));
      for (const side of ["::before", "::after"])
        found.push(/^"(.*)"$/.exec(getComputedStyle(node, side).content)?.[1]);
      if (node.matches(QUOTED)) return;
    }
    for (const child of [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])]) visit(child);
  };
  visit(document.body);
  return [...found, ...window.painted].filter(Boolean);
}

function recordPainting() {
  window.painted = new Set();
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    window.painted.add(text);
    fillText.call(this, text, ...place);
  };
}

/** The texts that hold a plain word of small letters. A run of capitals is the name of a figure. */
function bypassing(texts, allowed = []) {
  const isEnglish = (word) => !UNTRANSLATED.has(word) && !allowed.includes(word) && !/^[A-Z]+[a-z]?$/.test(word);
  const plainWords = (text) =>
    text.replace(/a?(cos|sin)/g, " ").match(/[A-Za-z]{3,}|(?<!\p{L})(?:of|to|by|or|in|is)(?!\p{L})/gu) ?? [];
  return [...new Set(texts)].filter((text) => plainWords(text).some(isEnglish));
}

async function openInPseudo(t, query, options) {
  const page = await blank(t, options);
  await page.addInitScript(PSEUDO);
  await page.addInitScript(recordPainting);
  await page.goto(pageUrl(`lang=en-XA&${query}`));
  await settle(page);
  return page;
}

async function assertAllTranslated(page, allowed) {
  await page.evaluate(async () => {
    for (const root of [document, window.figure.shadowRoot])
      for (const fold of root.querySelectorAll("details")) fold.open = true;
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  });
  const texts = await page.evaluate(wordsOnShow);
  assert.ok(texts.filter((text) => /[áéíóú]{2}/.test(text)).length > 10);
  assert.deepEqual(bypassing(texts, allowed), []);
}

const press = (page, english) =>
  page
    .getByRole("button", { name: pseudo(english), exact: true })
    .first()
    .click();
const EVERY_VIEW = "view=construction periods tower roots lattice formula polynomial";

test("the check finds English when the language is English", async (t) => {
  const page = await openInPseudo(t, "n=5");
  await page.goto(pageUrl("n=7"));
  await settle(page);
  const found = bypassing(await page.evaluate(wordsOnShow));
  for (const text of ["Share", "Zoom in", "Not constructed"]) assert.ok(found.includes(text), text);
});

for (const query of [
  "n=17",
  "n=60",
  "n=17&method=classical",
  "n=15&method=chain&modulus=2n",
  "n=63&method=neusis",
  "n=11&method=neusis",
]) {
  test(`no frame and no view bypasses the catalogue: ${query}`, async (t) => {
    const page = await openInPseudo(t, `${query}&${EVERY_VIEW}`, { viewport: { width: 1280, height: 4000 } });
    await assertAllTranslated(page);
    const texts = new Set();
    const count = await page.evaluate(() => Math.min(window.figure.frameCount, 36));
    for (let frame = 0; frame < count; frame++) {
      await change(page, { frame });
      for (const text of await page.evaluate(wordsOnShow)) texts.add(text);
    }
    assert.deepEqual(bypassing([...texts]), []);
  });
}

test("nor do the first screen or any card", async (t) => {
  await assertAllTranslated(await openInPseudo(t, ""));
  for (const n of [5, 17, 7, 11]) {
    const page = await openInPseudo(t, `n=${n}&mode=explain`, { reducedMotion: "reduce" });
    const texts = new Set();
    for (let card = 1; card <= 21; card++) {
      await change(page, { card });
      for (const text of await page.evaluate(wordsOnShow)) texts.add(text);
    }
    assert.deepEqual(bypassing([...texts]), []);
  }
});

test("nor do large polygons, impossible ones, the formulas' working or refusals", async (t) => {
  const page = await openInPseudo(t, `n=257&${EVERY_VIEW}`, { viewport: { width: 1280, height: 4000 } });
  for (const changes of [
    { frame: 60 },
    { n: 17, radicals: "taylor" },
    { radicals: "algebraic" },
    { n: 11, radicals: "binnendyk" },
    { radicals: "gauss" },
    { n: 9, radicals: "tower" },
    { n: 65537, radicals: "auto", view: "construction periods tower", frame: 9000 },
    { n: "many" },
    { n: 17, view: "many" },
  ]) {
    await page.evaluate((changes) => Object.assign(window.figure, changes).ready.catch(() => undefined), changes);
    await assertAllTranslated(page, ["many", "view"]);
  }
});

test("nor do the steps, practice, sharing, the editor or the calculator", async (t) => {
  const page = await openInPseudo(t, "n=5");
  await page.locator(".steps-toggle").click();
  await page.locator("#calculator").getByRole("button", { name: "cos(2π/17)" }).click();
  await press(page, "Write it in radicals");
  await page.locator("#calculator .value").waitFor();
  await press(page, "Share");
  await page.getByRole("dialog").waitFor();
  await assertAllTranslated(page);
  await page.keyboard.press("Escape");

  await press(page, "Try it yourself");
  await press(page, "Hint");
  await press(page, "Show the move");
  await page.locator(".practice canvas").press("ArrowRight");
  await assertAllTranslated(page);

  await press(page, "Watch the construction");
  await press(page, "Edit this construction");
  const script = page.getByRole("textbox", { name: pseudo("Script") });
  await script.fill("n = 7\nA = Midpoint(O, P0)\nB = Intersect(Circle(P0, A), unit, upper)");
  await page.locator("#verdict", { hasText: "°" }).waitFor();
  await assertAllTranslated(page);
  await script.fill("n = 7\nA = Intersect(Circle(P0, O), unit)\nB = Line(O, O)\nC = Circle(O)");
  await page.locator("#verdict .fault").first().waitFor();
  await assertAllTranslated(page, ["upper", "lower", "Circle"]);
});

test("nor do an author's verdict, her square roots or a point's card", async (t) => {
  const script = "n = 6\nA = Intersect(Circle(P0, O), unit, upper)\nB = Intersect(Circle(A, O), unit)\nSide(A, B)";
  const page = await openInPseudo(t, `view=construction tower#${new URLSearchParams({ script })}`);
  await page.locator(".tower .card").first().waitFor();
  await page.locator("canvas").first().press("Enter");
  await page.locator(".point-card .coordinate").first().waitFor();
  await assertAllTranslated(page);
});

test("each element takes its nearest lang, whenever the language arrives", async (t) => {
  const figures = ["de-CH", "fr", "en-XA"].map((lang) => `<div lang="${lang}">${element('n="5" frame="2"')}</div>`);
  const page = await host(t, `<script>${PSEUDO}</script>${SCRIPT}${figures.join("")}`);
  const actions = async () => {
    await settle(page);
    return (await page.locator(".words strong").allTextContents()).map((text) => text.slice(0, 5));
  };
  assert.deepEqual(await actions(), ["Swing", "Swing", "Šŵííñ"]);

  await page.addScriptTag({ content: GERMAN });
  assert.deepEqual(await actions(), ["Durch", "Swing", "Šŵííñ"]);
  const german = page.locator("polygon-construction").first();
  assert.equal(await german.locator(".root").getAttribute("lang"), "de");
  assert.equal(await german.locator(".play").textContent(), "<b>Abspielen</b>");
  // A fuzzy message, and one with a wrong place, stay English.
  assert.equal(await german.getByLabel("Speed").count(), 1);
  assert.match(await german.locator(".steps-toggle").textContent(), /^Step 2 of/);

  await page.evaluate(() => (document.querySelector('[lang="fr"]').lang = "de"));
  assert.deepEqual(await actions(), ["Durch", "Durch", "Šŵííñ"]);
});

test("the page follows the browser, and its menu changes the language and nothing else", async (t) => {
  const page = await blank(t, { locale: "de-AT" });

  await page.goto(pageUrl("n=5&frame=2"));
  await settle(page);
  assert.match(await page.locator(".words strong").textContent(), /^Schlage einen Bogen/);
  assert.deepEqual(await page.locator("#language option").allTextContents(), [
    "English",
    "Deutsch",
    "Español",
    "Русский",
  ]);
  await page.getByRole("button", { name: "Teilen" }).click();
  assert.match(await page.getByLabel("Webseite").inputValue(), /cyclotome\.de\.js.*lang="de"/s);
  await page.keyboard.press("Escape");

  await Promise.all([page.waitForURL(/lang=en/), page.getByLabel("Sprache").selectOption("English")]);
  await settle(page);
  assert.match(await page.locator(".words strong").textContent(), /^Swing an arc/);
  await page.getByRole("button", { name: "Share" }).click();
  assert.match(await page.getByLabel("Iframe").inputValue(), /lang=en/);
});

test("the module writes handouts and verdicts in a loaded language, and JSON as ever", async () => {
  const { check, construct, constructFrom } = await import("../../dist/cyclotome.mjs");
  await assert.rejects(construct(5, { lang: "de" }), /import "cyclotome\/de"/);
  await import(`data:text/javascript,${encodeURIComponent(PSEUDO)}`);
  const lang = "en-XA";
  const texts = (page) => page.replace(/<style>.*<\/style>/s, "").split(/<[^>]*>/);
  for (const format of ["html", "worksheet"]) {
    const page = await construct(17, { format, lang });
    assert.match(page, /<html lang="en-XA">/);
    assert.deepEqual(bypassing(texts(page)), []);
  }
  const script = readFileSync(new URL("../../examples/durer-heptagon.txt", import.meta.url));
  assert.deepEqual(bypassing([await check(script, { lang })]), []);
  assert.deepEqual(bypassing((await construct(257, { lang })).split("\n")), []);
  assert.equal(await construct(17, { format: "json", lang }), await construct(17, { format: "json" }));
  assert.equal(await check(script, { format: "json", lang }), await check(script, { format: "json" }));
  const saved = await construct(17, { format: "script", lang });
  assert.match(await constructFrom(saved), /The regular 17-gon, from a file/);
});
