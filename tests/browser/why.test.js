// The cards, and the ties between words and pictures.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  SCRIPT,
  change,
  element,
  frameOf,
  inkedPixels,
  labels,
  picture,
  press,
  saved,
  textOf,
  useBrowser,
} from "./harness.js";

const { open, host } = useBrowser();
const CARD = ".periods > .why-card";
const DRAWING = ".player canvas";
const STILL = { reducedMotion: "reduce" };
const LAPTOP = { ...STILL, viewport: { width: 1366, height: 768 } };
const PHONE = { ...STILL, viewport: { width: 390, height: 844 } };
const title = (page) => textOf(page.locator(`${CARD} h2`));
const outcome = (page) => textOf(page.locator(`${CARD} .outcome`));
const place = (page) => page.evaluate(() => [window.figure.frame, window.figure.card]);

/** Goes through every card and move. Gives the places at which something scrolls or is out of the window. */
const overflows = (page) =>
  page.evaluate(() => {
    const { figure } = window;
    const find = (selector) => figure.shadowRoot.querySelector(selector);
    const faults = [];
    for (let last; last !== `${figure.frame}.${figure.card}`; figure.next()) {
      last = `${figure.frame}.${figure.card}`;
      const boxes = [".player canvas", ".why-card .text", ".onward"].map((it) => find(it).getBoundingClientRect());
      const isOut = boxes.some(
        (box) => box.height < 40 || box.top < 0 || box.bottom > innerHeight || box.right > innerWidth,
      );
      const scrolls = [".periods", ".why-card", ".root"]
        .map(find)
        .some((box) => box.scrollHeight > box.clientHeight + 1);
      if (isOut || scrolls) faults.push(last);
    }
    return faults;
  });

test("the page shows Why beside a polygon, and the element keeps its own defaults", async (t) => {
  const page = await open(t, "n=17");
  assert.equal(await page.getByRole("button", { name: "Why", exact: true }).getAttribute("aria-pressed"), "true");
  assert.equal(await title(page), "Why17sidescanbeconstructed");
  await press(page, "Share");
  const snippet = await page.getByRole("textbox", { name: "Web page" }).inputValue();
  assert.match(snippet, /<polygon-construction n="17" view="construction periods" style=/);
  for (const other of [await open(t, "embed"), await host(t, SCRIPT + element())])
    assert.deepEqual(await other.evaluate(() => [window.figure.view, window.figure.modulus]), [
      "construction tower",
      "2n",
    ]);
});

test("while watching, one card follows the frame, with or without the construction", async (t) => {
  for (const view of ["construction periods", "periods"]) {
    const page = await host(t, SCRIPT + element(`n=15 frame=0 view="${view}"`), STILL);
    const titles = [];
    for (const frame of [0, 2, 5, 6, 7]) {
      await change(page, { frame });
      titles.push(await title(page));
      assert.equal(await page.locator("[part=card]:visible").count(), 1);
      assert.ok((await inkedPixels(page, `${CARD} canvas`)) > 500);
    }
    assert.match(titles.join(" "), /^Equalsteps\S* Anangleof120°\S* Thegoal\S* Fromthesum\S* Twoknownarcs/);
  }
});

test("one Next goes through cards and moves, nothing advances by itself, and the card is in the link", async (t) => {
  const page = await open(t, "n=5&mode=explain&autoplay", STILL);
  await page.evaluate(() => window.figure.play());
  assert.deepEqual(await place(page), [0, 1]);
  await press(page, "Next");
  await page.keyboard.press("ArrowRight");
  assert.deepEqual([await place(page), await title(page)], [[0, 3], "Eachvertexisanarrow"]);
  await page.waitForFunction(() => location.search.includes("card=3"));
  await page.reload();
  await page.getByRole("heading", { name: "Each vertex is an arrow" }).waitFor();

  const late = await open(t, "n=5&mode=explain&card=99", STILL);
  const [, last] = await place(late);
  assert.equal(await title(late), "Thegoal:thiscircle");
  await press(late, "Next");
  assert.deepEqual(await place(late), [1, 1]);
  assert.match(await late.locator(CARD).innerText(), /Draw the line through/);
  assert.equal(await late.locator(`${CARD} canvas`).isVisible(), false);
  await press(late, "Back");
  assert.deepEqual(await place(late), [0, last]);
  await assert.rejects(change(late, { card: "0" }), /not a value for card/);
});

test("the last card of each polygon leads on: 5, 17, 7, and the marked ruler", async (t) => {
  const page = await open(t, "n=5&mode=explain&frame=end", STILL);
  await press(page, "On to the 17-gon");
  await page.getByText("Idea 1 of").waitFor();
  await change(page, { frame: "end" });
  await press(page, "Why never 7?");
  await page.getByRole("heading", { name: "Why not 7 sides?" }).waitFor();
  await change(page, { card: 99 });
  await press(page, "Construct it with a marked ruler");
  await page.waitForFunction(() => window.figure.method === "neusis" && window.figure.frameCount > 8);
});

test("the drawing, the card and Next share the screen, and nothing scrolls", async (t) => {
  for (const options of [LAPTOP, PHONE])
    for (const query of [
      "n=5",
      "n=17",
      "n=7",
      "n=9",
      "n=11",
      "n=60",
      "n=13&method=neusis",
      "n=11&method=neusis",
      ...["de", "es", "ru"].flatMap((lang) => [5, 17, 7].map((n) => `n=${n}&lang=${lang}`)),
    ])
      assert.deepEqual(
        await overflows(await open(t, `${query}&mode=explain`, options)),
        [],
        `${query} at ${options.viewport.width}`,
      );
});

test("the reader drags the arrows, and slides the ruler by pointer or by keys", async (t) => {
  const page = await open(t, "n=5&mode=explain&card=7", LAPTOP);
  await page.getByRole("slider", { name: "The first arrow" }).press("ArrowUp");
  assert.deepEqual([await outcome(page), await place(page)], ["144°+144°=288°,soP2×P2=P4.", [0, 7]]);

  await change(page, { n: 7, card: 99 });
  const mark = page.getByRole("slider", { name: "The mark on the axis" });
  const { x, y } = await mark.boundingBox();
  await mark.hover();
  await page.mouse.down();
  for (let by = 0; by < 200 && /^Notyet/.test(await outcome(page)); by += 3) await page.mouse.move(x + 22 - by, y + 22);
  await page.mouse.up();
  assert.equal(await outcome(page), "Inplace!Misatx1≈1.2470.");
  await mark.press("ArrowLeft");
  assert.match(await outcome(page), /gonepast/);
  await mark.press("ArrowRight");
  assert.match(await mark.getAttribute("aria-valuetext"), /^In place!/);
});

test("a name lights its object in every picture, and the object lights the name", async (t) => {
  const page = await open(t, "n=17&frame=8", LAPTOP);
  const pictures = async () => [await picture(page, DRAWING), await picture(page, `${CARD} canvas`)];
  const plain = await pictures();
  const name = page.locator('.caption [part=name][data-name="η1,0"]');
  for (const [point, leave] of [
    [() => name.hover(), () => page.mouse.move(0, 0)],
    [() => name.focus(), () => name.blur()],
  ]) {
    await point();
    assert.deepEqual(
      (await pictures()).map((now, i) => now === plain[i]),
      [false, false],
    );
    await leave();
    assert.deepEqual(await pictures(), plain);
  }
  await change(page, { n: 5, frame: 2 });
  const [x, y] = (await labels(page)).Q;
  await page.locator(DRAWING).hover({ position: { x, y: y - 5 } });
  assert.deepEqual([...new Set(await page.locator(".lit").allTextContents())], ["Q"]);
});

test("every name in a caption has the colour of its label, and a period keeps its own", async (t) => {
  const page = await open(t, "n=5", LAPTOP);
  const period = new Set();
  for (let frame = 1; frame <= 6; frame++) {
    await change(page, { frame });
    const pairs = await page.evaluate(() => {
      const texts = [
        ...new DOMParser().parseFromString(window.figure.toSVG(), "image/svg+xml").querySelectorAll("text[fill]"),
      ];
      return [...window.figure.shadowRoot.querySelectorAll(".caption .words [data-name]")].flatMap((name) => {
        const label = texts.find((text) => text.textContent === name.textContent);
        const isColoured = name.matches("[data-hue]") || name.querySelector("[data-hue]");
        const colour = getComputedStyle(name.querySelector("[data-hue]") ?? name).color;
        return label && isColoured ? [[name.textContent, colour, label.getAttribute("fill")]] : [];
      });
    });
    assert.ok(frame === 3 || pairs.length > 1, `frame ${frame}`);
    for (const [name, inWords, inPicture] of pairs) {
      assert.equal(inWords, inPicture, `${name} in frame ${frame}`);
      if (name === "η1,0") period.add(inWords);
    }
  }
  assert.equal(period.size, 1);
});

test("a click on a period's point stays on its frame", async (t) => {
  const page = await open(t, "n=17&frame=8", LAPTOP);
  const [x, y] = (await labels(page))["η1,0"];
  const box = await page.locator(DRAWING).boundingBox();
  for (let dx = -30; dx <= 0; dx += 6)
    for (let dy = -24; dy <= 12; dy += 6) await page.mouse.click(box.x + x + dx, box.y + y + dy);
  assert.equal(await frameOf(page), 8);
});

test("a term opens its meaning in place", async (t) => {
  const page = await open(t, "n=5&frame=5", STILL);
  const term = page.getByRole("button", { name: "Carlyle circle" });
  await term.click();
  assert.match(await page.locator(".term-note").innerText(), /^A circle that crosses the axis/);
  await page.keyboard.press("Escape");
  assert.equal(await page.locator(".term-note").innerText(), "");
  await term.press("Enter");
  assert.deepEqual([await term.getAttribute("aria-expanded"), await frameOf(page)], ["true", 5]);
});

test("a lecturer sees a chapter's cards together, and saves them", async (t) => {
  const page = await open(t, "n=17&frame=10", LAPTOP);
  await press(page, "All cards");
  const headings = ["Halve again", "Their product is known too", "The goal: this circle"];
  assert.deepEqual(await page.locator(".gallery h2").allTextContents(), headings);
  assert.ok((await inkedPixels(page, ".gallery canvas")) > 500);
  const file = (await saved(page, "Save them, to print or hand out")).toString();
  assert.ok(headings.every((heading) => file.includes(heading)));
  assert.equal(file.split("<svg").length - 1, 3);
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator(".gallery canvas:visible").count(), 3);
});

test("a card's picture exports, has text, and fits a phone, up to 65537", async (t) => {
  const page = await open(t, "n=65537&frame=9000", { viewport: { width: 360, height: 740 } });
  const [right, text] = await page
    .locator(`${CARD} canvas`)
    .evaluate((it) => [it.getBoundingClientRect().right, it.ariaLabel]);
  assert.ok(right <= 360 && /η/.test(text), text);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await press(page, "Menu");
  await press(page, "Share");
  await page.getByLabel("Picture").selectOption({ label: "The goal: this circle" });
  assert.match((await saved(page, "SVG")).toString(), /<title>The 128 arrows, tip to tail/);
  assert.match((await saved(page, "TikZ")).toString(), /\\eta_\{9,82\}/);
  assert.match((await saved(page, "PNG")).toString("latin1"), /^.PNG/);
});

test("a polygon-ref lights its points and leads to its frame, and one that names nothing is harmless", async (t) => {
  const refs = `<p><polygon-ref for="f" frame="2" names="Q O">the arc</polygon-ref> <polygon-ref for="f" frame="0" card="4">the sum</polygon-ref>
    <polygon-ref for="none" frame="1" names="<b>">lost</polygon-ref></p>`;
  const page = await host(t, SCRIPT + refs + element('id="f" n="5" frame="1" mode="explain"'), STILL);
  const plain = await picture(page, DRAWING);
  await page.getByText("the arc", { exact: true }).hover();
  assert.notEqual(await picture(page, DRAWING), plain);
  await page.getByText("lost").click();
  assert.equal(await picture(page, DRAWING), plain);
  await page.getByText("the arc", { exact: true }).click();
  assert.deepEqual(await place(page), [2, 1]);
  await page.getByRole("button", { name: "the sum" }).press("Enter");
  assert.deepEqual(await place(page), [0, 4]);
});
