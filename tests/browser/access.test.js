// Every device and reader: contrast, direction, screen readers, keys, long pages and long links.

import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { SCRIPT, element, inkedPixels, pageUrl, press, saved, settle, useBrowser } from "./harness.js";

const { blank, host, open } = useBrowser();
const AXE = fileURLToPath(import.meta.resolve("axe-core/axe.min.js"));
const inline = (text) => `<script type="text/construction">${text}</script>`;

const STATES = [
  "",
  "n=5&mode=explain",
  "n=5&mode=explain&frame=3",
  "n=7",
  "n=6&mode=practice",
  "n=11&method=neusis&mode=practice",
  "n=11&method=neusis&mode=explain&frame=39&card=3",
  "n=17&embed",
  "n=1",
  "#script=n%3D6%0ACircle(P0,O)&edit",
];

for (const theme of ["light", "dark"]) {
  test(`axe finds nothing in any mode, in the ${theme} theme`, async (t) => {
    for (const state of STATES) {
      const page = await open(t, `theme=${theme}&${state}`);
      await page.addScriptTag({ path: AXE });
      // An embedded page is part of another, which has the heading.
      const rules = state.includes("embed") ? { "page-has-heading-one": { enabled: false } } : {};
      const { violations } = await page.evaluate((rules) => window.axe.run({ rules }), rules);
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${state} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
        [],
      );
      await page.close();
    }
  });
}

test("the hexagon is solved, and the pentagon's cards are read, by keys alone", async (t) => {
  const tabTo = async (page, control) => {
    for (let presses = 0; !(await control.evaluate((node) => node.matches(":focus"))); presses++) {
      assert.ok(presses < 40, "Tab never reaches it");
      await page.keyboard.press("Tab");
    }
  };
  const page = await open(t);
  await tabTo(page, page.getByRole("button", { name: /^Try it yourself/ }).first());
  await page.keyboard.press("Enter");
  await page.getByText("Your moves: 0").waitFor();
  await tabTo(page, page.locator(".practice canvas"));
  for (const key of ["p", "Enter", "o", "Enter"]) await page.keyboard.press(key);
  await page.getByText("Solved in 1 move").waitFor();
  assert.match(
    await page.locator(".practice canvas").getAttribute("aria-description"),
    /P₁ is where the given circle meets the circle about P₀ through O/,
  );

  const cards = await open(t);
  await tabTo(cards, cards.getByRole("button", { name: /^Show me why/ }).first());
  await cards.keyboard.press("Enter");
  await tabTo(cards, cards.getByRole("button", { name: "Next", exact: true }));
  for (let presses = 0; await cards.evaluate(() => window.figure.frame < window.figure.frameCount - 1); presses++) {
    assert.ok(presses < 60);
    await cards.keyboard.press("Enter");
  }
});

test("under forced colours the pictures and the chosen tool are in the system's colours", async (t) => {
  for (const colorScheme of ["light", "dark"]) {
    const page = await open(t, "n=6&mode=practice", { forcedColors: "active", colorScheme });
    const colours = await page.locator(".tool[aria-pressed=true]").evaluate((tool) => {
      const system = (name) => {
        const probe = tool.appendChild(document.createElement("i"));
        probe.style.color = name;
        return getComputedStyle(probe).color;
      };
      const { color, backgroundColor } = getComputedStyle(tool);
      const svg = window.figure.toSVG();
      return [
        color === system("Canvas"),
        backgroundColor === system("LinkText"),
        ...["Canvas", "CanvasText"].map((name) => svg.includes(system(name))),
      ];
    });
    assert.deepEqual(colours, [true, true, true, true]);
    // Otherwise the browser puts a plate of Canvas behind the tool's name, and takes the slider's track away.
    const adjustment = (node) => getComputedStyle(node).forcedColorAdjust;
    assert.equal(await page.locator(".tool[aria-pressed=true]").evaluate(adjustment), "none");
  }
});

test("an author's words have their own direction, and formulas do not", async (t) => {
  const script =
    "n = 6\n# המשושה\nP1 = Intersect(Circle(P0, O), unit, upper) : $O$ הוא המרכז, והזווית היא $x = 10 + 10 + 10 + 10 + 10 + 10$.";
  const page = await host(t, `${SCRIPT}<div dir="rtl">${element('frame="1"', inline(script))}</div>`);
  const direction = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((node) => getComputedStyle(node).direction);
  assert.deepEqual(await Promise.all([".chapter", ".words", ".words math"].map(direction)), ["rtl", "rtl", "ltr"]);
  const [first, last] = await Promise.all([0, -1].map((i) => page.locator(".words strong math").nth(i).boundingBox()));
  assert.ok(last.x < first.x);
  assert.deepEqual(await page.locator(".words strong math").allTextContents(), ["O", "x=10+10+10+10+10+10"]);
  await page.evaluate(() => (window.figure.frame = 2));
  assert.equal(await direction(".words"), "ltr");
});

test("of 30 widgets only those near the screen hold pixels, and all are ready, export and print", async (t) => {
  const page = await host(t, SCRIPT + element('n="5"').repeat(30));
  const painted = () =>
    page.locator(".player canvas").evaluateAll((all) => all.flatMap((it, i) => (it.width ? [i] : [])));
  const near = await painted();
  assert.ok(near[0] === 0 && near.length <= 3, String(near));
  const last = page.locator("polygon-construction").last();
  assert.match(await last.evaluate((figure) => figure.ready.then(() => figure.toSVG())), /<text/);
  await last.scrollIntoViewIfNeeded();
  await page.waitForFunction(() => window.figure.shadowRoot.querySelector("canvas").width === 0);
  assert.ok((await inkedPixels(last)) > 1000);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal((await painted()).length, 30);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  assert.ok((await painted()).length <= 4);
});

test("without full screen, presenting escapes a transformed ancestor and has a way out", async (t) => {
  const noFullScreen = '<script>Object.defineProperty(document, "fullscreenEnabled", { value: false })</script>';
  const slide = `<div style="transform:scale(0.6);width:900px">${element('n="5"')}</div>`;
  const page = await host(t, noFullScreen + SCRIPT + slide);
  await press(page, "Full screen");
  assert.deepEqual(await page.locator(".frame").boundingBox(), { x: 0, y: 0, width: 1280, height: 800 });
  await press(page, "Full screen");
  assert.equal((await page.locator(".frame").boundingBox()).width, 540);
});

test("a screen reader is told each thing once, when it is wanted", async (t) => {
  const page = await host(t, SCRIPT + element('n="17" frame="0" speed="8"'));
  const live = () => page.locator(".words").getAttribute("aria-live");
  assert.equal(await page.locator(".status > [role=status]").count(), 1);
  assert.equal(await live(), "off");
  await page.evaluate(() => window.figure.next());
  assert.equal(await live(), "polite");
  await page.evaluate(() => window.figure.play());
  await page.waitForFunction(() => window.figure.frame >= 6);
  assert.equal(await live(), "off");
  await page.evaluate(() => window.figure.pause());
  assert.equal(await live(), "polite");
  await page.evaluate(() => (window.figure.frame = 1));
  assert.equal(
    await page.locator("canvas").getAttribute("aria-description"),
    "The given circle has its centre at O, and passes through P₀. Step 1 draws the line through O and P₀. Q is where the line through O and P₀ meets the given circle.",
  );
  await page.locator(".steps-toggle").click();
  const row = page.locator("[role=option][aria-selected=true]");
  assert.equal(await row.getAttribute("aria-posinset"), "4");
  assert.ok(Number(await row.getAttribute("aria-setsize")) > 38);
});

test("a long script gets a packed link, and one that is cut short says so", async (t) => {
  const page = await open(t, "n=257");
  await press(page, "Edit this construction");
  await page.waitForFunction(() => location.hash.startsWith("#packed="));
  const [address, script] = [page.url(), await page.getByRole("textbox", { name: "Script" }).inputValue()];
  assert.ok(address.length < 8000 && encodeURIComponent(script).length > 30_000, String(address.length));
  const reader = await blank(t);
  await reader.goto(address);
  assert.equal(await reader.getByRole("textbox", { name: "Script" }).inputValue(), script);
  const other = await blank(t);
  await other.goto(address.slice(0, 2000));
  await other.getByText("is cut short, damaged").waitFor();
  const released = await blank(t);
  await released.goto(pageUrl(`#${new URLSearchParams({ script })}`));
  await settle(released);
  assert.equal(await released.evaluate(() => window.figure.n), 257);
});

test("the single file holds its notices, and the iframe loads lazily", async (t) => {
  const page = await open(t, "n=5");
  await press(page, "Share");
  assert.match(await page.getByRole("textbox", { name: "Iframe" }).inputValue(), /loading="lazy"/);
  const file = String(await saved(page, "Single HTML file"));
  for (const name of ["gifenc", "fflate", "mediabunny", "kurbo"]) assert.match(file, new RegExp(`== [^=]*${name}`));
  assert.doesNotMatch(file, /notices\.txt/);
});
