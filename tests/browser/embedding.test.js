// Awkward places to be embedded in.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ESLint } from "eslint";
import {
  SCRIPT,
  change,
  document,
  element,
  frameOf,
  inkedPixels,
  pageUrl,
  press,
  saved,
  settle,
  useBrowser,
} from "./harness.js";
import { dist, serve } from "./servers.js";

const { host, open, visit, blank, file, folder } = useBrowser();

test("where its host shrinks to fit, it has a natural width, and still fits a narrow column", async (t) => {
  const hosts = [
    "<table><td>*</table>",
    '<figure style="float:right">*</figure>',
    '<span style="display:inline-block">*</span>',
    "<dialog open>*</dialog>",
  ];
  const page = await host(t, SCRIPT + hosts.map((around) => around.replace("*", element("n=5"))).join(""));
  const widths = () => page.locator("polygon-construction").evaluateAll((all) => all.map((one) => one.clientWidth));
  assert.deepEqual(await widths(), [720, 720, 720, 720]);
  await page.setViewportSize({ width: 320, height: 640 });
  assert.ok(
    (await widths()).every((width) => width > 200 && width <= 304),
    String(await widths()),
  );
});

test("it follows a change of theme that was made while it was hidden", async (t) => {
  const page = await host(t, `${SCRIPT}<div>${element()}</div>`);
  for (const style of ["display: none", "display: none; color: white", "color: white"])
    await page.locator("body > div").evaluate(async (box, style) => {
      box.style = style;
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    }, style);
  await page.locator(".root.dark").waitFor();
});

test("the linter knows what the oldest browsers lack", async () => {
  const complaints = async (filePath, text) =>
    (await new ESLint().lintText(text, { filePath }))[0].messages.map(({ message }) => message).join();
  assert.match(
    await complaints("www/styles/colours.css", "a { --x: light-dark(red, blue) }"),
    /light-dark\(\) is missing from safari 16.4/,
  );
  assert.match(
    await complaints("www/dom.ts", "export const { length } = [new URLSearchParams().size];"),
    /URLSearchParams.size is missing/,
  );
});

test("a click anywhere gives it the keys, even where buttons take no focus", async (t) => {
  const page = await host(t, SCRIPT + element("frame=3"));
  await page.locator(".words").first().click();
  await page.keyboard.press("ArrowRight");
  assert.equal(await frameOf(page), 4);
  await page.evaluate(() => {
    globalThis.document.activeElement.blur();
    addEventListener("mousedown", (event) => event.preventDefault());
  });
  await press(page, "Next frame");
  await page.keyboard.press("ArrowRight");
  assert.equal(await frameOf(page), 6);
});

for (const width of [360, 1100]) {
  test(`at ${width} px the snippet's picture shows before the script arrives, and nothing moves after`, async (t) => {
    const source = await open(t, "frame=end");
    await press(source, "Share");
    const snippet = (await source.getByRole("textbox", { name: "Web page" }).inputValue()).replace(/file:.*?dist/, "");
    const origin = await serve(t, { "/": document(`<p>Before</p>${snippet}<p id="after">After</p>`) });
    const [page, held] = [await blank(t, { viewport: { width, height: 800 } }), []];
    await page.route("**/cyclotome.js", (route) => held.push(route));
    await page.goto(origin, { waitUntil: "commit" });
    await page.getByRole("img").waitFor();
    await page.waitForFunction(() => performance.getEntriesByName("first-contentful-paint").length > 0);
    await page.evaluate(() => {
      window.places = new Set();
      const note = () => {
        const boxes = ["#after", "img"].map((selector) =>
          globalThis.document.querySelector(selector).getBoundingClientRect(),
        );
        for (const box of boxes) if (box.height > 0) window.places.add(JSON.stringify(box));
        requestAnimationFrame(note);
      };
      note();
    });
    await held[0].fulfill({ body: dist("cyclotome.js"), contentType: "text/javascript; charset=utf-8" });
    await settle(page);
    assert.ok((await inkedPixels(page)) > 3000);
    assert.equal(await page.evaluate(() => window.places.size), 2);
  });
}

test("it works in another document", async (t) => {
  const page = await host(t, SCRIPT + element("frame=3"));
  const [popup] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => {
      window.open("", "", "width=900,height=700").document.body.append(window.figure);
      return window.figure.ready;
    }),
  ]);
  assert.ok((await popup.locator("canvas").boundingBox()).height > 250);
  await press(popup, "Play");
  await popup.getByText("Step 5 of").waitFor();
  await popup.setViewportSize({ width: 500, height: 700 });
  await popup.waitForFunction(() => globalThis.document.body.firstChild.shadowRoot.querySelector("canvas").width < 500);
  assert.ok(
    await popup.evaluate(() => [...globalThis.document.fonts].some((face) => face.family.includes("Cyclotome Math"))),
  );
});

test("flags read strings as their attributes do, and cosets is a view", async (t) => {
  const page = await host(t, SCRIPT + element("view=cosets"));
  assert.equal(await page.locator(".lattice").count(), 1);
  const read = (value) => page.evaluate((loop) => Object.assign(window.figure, { loop }).loop, value);
  assert.deepEqual(await Promise.all(["false", "", "0", "loop", false, true, null].map(read)), [
    false,
    true,
    false,
    true,
    false,
    true,
    false,
  ]);
});

test("in a sandbox, a download can be copied instead", async (t) => {
  const origin = await serve(t, {
    "/": dist("index.html"),
    "/notes": document(`<iframe sandbox="allow-scripts" src="/?embed&n=5&view=formula" width=800 height=600></iframe>`),
  });
  const page = await blank(t);
  await page.goto(`${origin}/notes`);
  const frame = page.frameLocator("iframe");
  await press(frame, "Download");
  await frame.getByText("frame forbids downloads").waitFor();
  await press(frame, "Copy it instead");
  assert.match(await frame.getByLabel("Text to copy").inputValue(), /sqrt\(5\)/);
});

test("our words are English, an author's are the page's, and mathematics is not translated", async (t) => {
  const script = `<script type="text/construction">n = 6\n# Der Bogen\nA = Intersect(Circle(P0, O), unit, upper) : Ein Bogen um $P_0$.</script>`;
  const page = await host(t, `${SCRIPT}<div lang="de">${element("frame=1", script)}</div>`);
  const languages = () =>
    page.locator(".chapter, .words strong, .play").evaluateAll((all) => all.map((node) => node.closest("[lang]").lang));
  assert.deepEqual(await languages(), ["en", "de", "de"]);
  assert.equal(await page.locator(".words math").getAttribute("translate"), "no");
  await change(page, { frame: "end" });
  assert.deepEqual(await languages(), ["en", "en", "en"]);
});

test("the single file takes the element's parameters", async (t) => {
  const page = await open(t, "n=15&method=classical&frame=5&theme=dark");
  await press(page, "Share");
  const path = join(folder(), "single.html");
  writeFileSync(path, await saved(page, "Single HTML file"));
  const copy = await visit(t, `${pathToFileURL(path).href}?n=257&view=formula&session=4`);
  const state = await copy.evaluate(() => ["n", "view", "method", "theme"].map((name) => window.figure[name]));
  assert.deepEqual(state, [257, "formula", "tower", "dark"]);
});

test("at twice the zoom on a laptop, the picture and Play are in view", async (t) => {
  for (const height of [325, 384]) {
    const page = await visit(t, pageUrl("n=17"), { viewport: { width: 683, height }, deviceScaleFactor: 2 });
    const [picture, play] = await Promise.all(
      ["canvas", ".play"].map((selector) => page.locator(selector).first().boundingBox()),
    );
    assert.ok(
      picture.y < 50 && picture.height > height / 2 && play.y + play.height <= height,
      JSON.stringify([picture, play]),
    );
  }
});

test("in full screen the picture fills the display, idle controls fade, and a clicker steps", async (t) => {
  const page = await blank(t, { viewport: { width: 1920, height: 1080 } });
  await page.goto(file(SCRIPT + `<div style="width:500px">${element("frame=7")}</div>`));
  await settle(page);
  await press(page, "Full screen");
  await page.waitForFunction(() => globalThis.document.fullscreenElement === window.figure);
  const box = await page.locator("canvas").first().boundingBox();
  assert.ok(box.width > 1915 && box.height > 780, JSON.stringify(box));
  assert.ok(
    await page
      .locator(".words")
      .first()
      .evaluate((words) => parseFloat(getComputedStyle(words).fontSize) > 32),
  );
  await page.waitForFunction(
    () => getComputedStyle(window.figure.shadowRoot.querySelector(".controls")).opacity === "0",
  );
  for (const key of ["PageDown", "ArrowDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  assert.equal(await frameOf(page), 9);
  await page.keyboard.press("f");
  await page.waitForFunction(() => !globalThis.document.fullscreenElement);
  assert.ok((await page.locator("canvas").first().boundingBox()).width < 500);
});
