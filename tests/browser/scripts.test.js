// An author's own construction: in the element, in the editor, and shared.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { SCRIPT, change, document, element, labels, picture, press, saved, settle, useBrowser } from "./harness.js";
import { dist, serve } from "./servers.js";

const { open, host, visit, blank, file, folder } = useBrowser();
const example = (name) => readFileSync(new URL(`../../examples/${name}.txt`, import.meta.url), "utf8");
const inline = (text) => `<script type="text/construction">${text}</script>`;
const caption = (page) => page.locator(".words").first().textContent();
const field = (page) => page.getByRole("textbox", { name: "Script" });

test("an inline script plays with its own names, and a faulty edit leaves the last good picture", async (t) => {
  const page = await host(t, SCRIPT + element("n=17 frame=7", inline(example("pentagon"))));
  assert.equal(await page.evaluate(() => window.figure.n), 5);
  assert.ok(["M", "B", "G"].every(Object.hasOwn.bind(null, await labels(page))));
  assert.equal(await page.locator(".chapter").textContent(), "The golden section");
  const before = await picture(page);
  const edit = (from, to) =>
    page.evaluate(
      ([from, to]) => {
        window.figure.firstChild.textContent = window.figure.firstChild.textContent.replace(from, to);
        return window.figure.ready;
      },
      [from, to],
    );
  await assert.rejects(edit("Circle(M", "Circle(m"), /Line 10: “m” is not defined. Did you mean “M”/);
  assert.equal(await picture(page), before);
  await edit("Circle(m, B), axis, right) : Swing", "Circle(M, B), axis, right) : Schlage");
  assert.match(await caption(page), /^Schlage/);
});

test("src is fetched in any encoding, and a missing file says so", async (t) => {
  const text = example("durer-heptagon");
  const origin = await serve(t, {
    "/": document(`<script src="/cyclotome.js"></script>${element('src="a.txt" frame=0')}`),
    "/cyclotome.js": dist("cyclotome.js"),
    "/a.txt": Buffer.from(text, "latin1"),
    "/b.txt": Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  });
  const page = await visit(t, origin);
  assert.match(await caption(page), /^Dürer/);
  await change(page, { src: "b.txt", frame: "end" });
  assert.match(await caption(page), /approximate 7-gon.*0\.775° short/);
  assert.ok(["Approximate", "0.775°"].every(Object.hasOwn.bind(null, await labels(page))));
  await assert.rejects(change(page, { src: "c.txt" }), /c\.txt cannot be fetched: the server answered 404/);
});

test("the editor starts from what is on show, marks faults at their lines, and survives a reload", async (t) => {
  const page = await open(t, "n=15&method=classical");
  await press(page, "Edit this construction");
  await page.getByText("is vertex 1 of the regular 15-gon").first().waitFor();
  await page.getByLabel("Start from").selectOption({ label: "A textbook’s pentagon" });
  await page.waitForFunction(() => window.figure.n === 5);
  const faulty = example("pentagon").replace("Midpoint", "Midpiont").replace("unit, upper)\n\n", "unit)\n\n");
  const before = await picture(page);
  await field(page).fill(faulty);
  await page.locator(".faulty").first().waitFor();
  assert.match((await page.locator(".fault").allTextContents()).join(), /^Line 6: .*Midpoint\?,Line 7: .*“upper”/);
  assert.match((await page.locator(".faulty").allTextContents()).join(), /^M = .*,B = /);
  assert.equal(await picture(page), before);
  await page.waitForURL(/Midpiont/);
  await page.reload();
  await settle(page);
  assert.equal(await field(page).inputValue(), faulty);

  await page.getByLabel("Start from").selectOption({ index: 1 });
  await page.goBack();
  await page.locator(".faulty").first().waitFor();
  await press(page, "Close the editor");
  await press(page, "Edit the script");
  assert.equal(await field(page).inputValue(), faulty);

  await press(page, "All polygons");
  await press(page, "257");
  await page.waitForFunction(() => window.figure.n === 257 && !location.hash);
  assert.equal(await field(page).isVisible(), false);
  await press(page, "Edit this construction");
  await page.getByLabel("Start from").focus();
  await page.getByLabel("Start from").selectOption({ label: `Draft 1: n = 5 (${faulty.length} characters)` });
  assert.equal(await field(page).inputValue(), faulty);
});

test("every way of sharing carries the script, whatever its words", async (t) => {
  const words = `</script><img src=x onerror="throw 1"><!--<script> & "Größe" #1 100%.`;
  const page = await open(t, "n=6");
  await press(page, "Edit this construction");
  await field(page).fill(`n = 6\n\nX = Intersect(Circle(P0, O), unit, upper) : ${words}`);
  await page.waitForFunction(() => window.figure.frame === 1);
  await press(page, "Share");
  const text = (name) => page.getByRole("textbox", { name }).inputValue();
  assert.match(await text("Link"), /\?frame=1&?[^#]*#script=n\+%3D\+6.*%2e$/);
  assert.doesNotMatch(await text("Web page"), /\n\s*\n/);
  const path = join(folder(), "single.html");
  writeFileSync(path, await saved(page, "Single HTML file"));
  const framed = await blank(t);
  await framed.goto(file(await text("Iframe")));
  await settle(framed.frames()[1]);
  const copies = [await visit(t, await text("Link")), await host(t, await text("Web page")), framed.frames()[1]];
  for (const copy of [...copies, await visit(t, pathToFileURL(path).href)])
    assert.equal((await caption(copy)).trim(), words);
  assert.match((await saved(page, "Worksheet")).toString(), /&lt;\/script&gt;[^]*Answers/);
});
