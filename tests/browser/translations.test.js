// German, Spanish and Russian, as they are shipped.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { catalogues } from "../../scripts/languages.js";
import { SCRIPT, SCRIPT_URL, element, press, saved, useBrowser } from "./harness.js";

const { folder, host, open, visit } = useBrowser();
const TAGS = catalogues().map(({ tag }) => tag);
const EVERY_VIEW = "view=construction periods tower roots lattice formula polynomial";
const PHONE = { viewport: { width: 360, height: 740 }, reducedMotion: "reduce" };

function checked(entries) {
  const path = join(folder(), "xx.po");
  const rule = "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2);";
  const header = `Language: xx\\nContent-Type: text/plain; charset=utf-8\\nPlural-Forms: ${rule}\\n`;
  writeFileSync(path, `msgid ""\nmsgstr "${header}"\n\n${entries}`);
  return spawnSync(process.execPath, ["scripts/translations.js", path], { encoding: "utf8" });
}

test("the check reports what is missing, and fails on a message without the places of its English", () => {
  const sound = checked(`msgid "Play"\nmsgstr "Los"\n\nmsgid "Gone"\nmsgstr "Fort"\n`);
  assert.equal(sound.status, 0);
  assert.match(sound.stdout, /1 of \d+ messages are translated\.\n {2}Missing: .*No longer used: Gone/s);
  for (const [entry, fault] of [
    [`msgid "Step {frame} of {last}"\nmsgstr "{frame}"`, "it lacks {last}"],
    [`msgid "Go to step {frame}"\nmsgstr "{frame} {bild}"`, "the English has no {bild}"],
    [`msgid "Go to step {frame}"\nmsgstr "{frame:eins}"`, "{frame} is no term"],
    [`msgid "Play"\nmsgstr "$x$"`, "the English has no $x$"],
    [`msgid "Play"\nmsgstr "5 $"`, "never closed"],
    [`msgid "{count} side"\nmsgid_plural "{count} sides"\nmsgstr[0] "{count} a"\nmsgstr[1] "{count} b"`, "3 forms"],
    [
      `msgid "{count} side"\nmsgid_plural "{count} sides"\nmsgstr[0] "one"\nmsgstr[1] "{count} b"\nmsgstr[2] "{count} c"`,
      "it lacks {count}",
    ],
  ]) {
    const { status, stderr } = checked(entry);
    assert.ok(status === 1 && stderr.includes(fault), `${entry}: ${stderr}`);
  }
});

test("our own font has every letter of every language", async (t) => {
  const page = await host(t, SCRIPT + element());
  const lacking = (letters) => {
    const context = document.createElement("canvas").getContext("2d");
    const drawn = (letter, fallback) => {
      context.font = `40px "Cyclotome Math", ${fallback}`;
      context.clearRect(0, 0, 80, 80);
      context.fillText(letter, 10, 50);
      return context.getImageData(0, 0, 80, 80).data.join();
    };
    return letters.filter((letter) => drawn(letter, "monospace") !== drawn(letter, "sans-serif"));
  };
  assert.deepEqual(await page.evaluate(lacking, ["a", "ħ"]), ["ħ"]);
  const letters = new Set(JSON.stringify(catalogues()).match(/[\p{Script=Cyrillic}À-ÿ„“«»¿¡—]/gu));
  assert.ok(letters.size > 70);
  assert.deepEqual(await page.evaluate(lacking, [...letters, "∣"]), []);
});

/** Runs in the page: controls whose words spill out of them, and whatever makes the page or the figure scroll sideways. */
function spills() {
  const { shadowRoot } = window.figure;
  const CONTROLS = "button, .root, .controls, .toolbar, .card-bar, .pane, header, dialog, html";
  const all = [document, shadowRoot].flatMap((root) => [...root.querySelectorAll(CONTROLS)]);
  const spilling = all.filter((node) => node.checkVisibility() && node.scrollWidth > node.clientWidth + 1);
  return spilling.map((node) => `${node.localName}.${node.className}: ${node.textContent.slice(0, 30)}`);
}

for (const tag of TAGS) {
  test(`no words spill out of their place, from a phone to a laptop: ${tag}`, async (t) => {
    for (const query of [
      "",
      `n=17&frame=8&${EVERY_VIEW}`,
      `n=7&${EVERY_VIEW}`,
      "n=5&mode=explain&card=14",
      "n=11&method=neusis&mode=practice",
    ]) {
      const page = await open(t, `lang=${tag}&${query}`, PHONE);
      await page.locator(".map [data-tool][value]").first().waitFor({ state: "attached" });
      for (const width of [360, 600, 780, 900, 1100, 1366]) {
        await page.setViewportSize({ width, height: 740 });
        assert.deepEqual(await page.evaluate(spills), [], `${query} at ${width}`);
      }
    }
  });
}

test("the controls keep apart beside a long count of steps", async (t) => {
  for (const tag of TAGS) {
    const page = await open(t, `lang=${tag}&n=65537`);
    for (const width of [1130, 1366]) {
      await page.setViewportSize({ width, height: 768 });
      const row = page.locator(".controls :is(button, select):visible");
      const boxes = await row.evaluateAll((all) => all.map((control) => control.getBoundingClientRect().toJSON()));
      const overlaps = boxes.filter((box, i) => i > 0 && box.left < boxes[i - 1].right - 1);
      assert.deepEqual([boxes.length, overlaps], [9, []], `${tag} at ${width}`);
    }
  }
});

test("the page's own numbers take the comma too", async (t) => {
  const page = await open(t, "lang=de&n=65537&view=construction formula");
  assert.match(await page.locator(".steps-toggle").textContent(), /von 13\u00a0\d{3}$/);
  assert.equal(await page.locator('.controls option[value="0.5"]').textContent(), "Tempo 0,5×");
  assert.match(await page.locator(".value").first().textContent(), /^≈ 0,99999/);
  await page.locator("#calculator").getByRole("button", { name: "cos(2π/17)" }).click();
  await page.locator("#calculator code", { hasText: /^0,93247/ }).waitFor();
  await page.locator("#calculator").getByRole("button", { name: "tan 36°" }).click();
  await page.locator("#calculator dd", { hasText: /^Wahr$/ }).waitFor();
});

test("a language's script serves the element, before or after the main one", async (t) => {
  const script = (tag) => `<script src="${new URL(`cyclotome.${tag}.js`, SCRIPT_URL)}"></script>`;
  const figures = ["es-MX", "ru"].map((lang) => element(`lang="${lang}" n="5" frame="2"`));
  const page = await host(t, script("es") + SCRIPT + script("ru") + figures.join(""));
  const actions = await page.locator(".words strong").allTextContents();
  assert.deepEqual(
    actions.map((text) => text.slice(0, 8)),
    ["Con cent", "Проведём"],
  );
});

test("a single file keeps its language in any browser, and holds no other", async (t) => {
  const page = await open(t, "lang=ru&n=5&frame=2");
  await press(page, "Поделиться");
  const path = join(folder(), "single.html");
  writeFileSync(path, await saved(page, catalogues().find(({ tag }) => tag === "ru").messages["Single HTML file"][0]));
  assert.equal(readFileSync(path, "utf8").match(/<template class="language"/g).length, 1);
  const copy = await visit(t, pathToFileURL(path).href, { locale: "de" });
  assert.match(await copy.locator(".words strong").textContent(), /^Проведём/);
});
