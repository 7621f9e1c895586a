// What a host page may do around the element.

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
  settle,
  sharpness,
  useBrowser,
} from "./harness.js";

const { host, blank, file } = useBrowser();
const TALL = `<div style="height:3000px"></div>`;

test("made hidden or moved, it draws when shown and keeps its frame", async (t) => {
  const expected = await picture(await host(t, SCRIPT + element("frame=9")));
  const page = await host(t, `${SCRIPT}<div hidden>${element("frame=9")}</div><details></details>`);
  await page.evaluate(() => (document.querySelector("div").hidden = false));
  assert.equal(await picture(page), expected);
  await page.evaluate(async () => {
    window.figure.next();
    window.figure.remove();
    await new Promise(requestAnimationFrame);
    document.querySelector("details").append(window.figure);
    await window.figure.ready;
  });
  await page
    .locator("details")
    .first()
    .evaluate((details) => (details.open = true));
  assert.equal(await frameOf(page), 10);
  assert.ok((await inkedPixels(page)) > 5000);
});

for (const style of ["transform:scale(1.5);transform-origin:0 0", "zoom:1.5"]) {
  test(`under ${style} it is sharp, and the pointer hits its mark`, async (t) => {
    const page = await host(t, `${SCRIPT}<div style="width:600px;${style}">${element("n=15 view=roots")}</div>`, {
      viewport: { width: 1280, height: 1100 },
    });
    assert.equal(await sharpness(page), 1);
    await change(page, { frame: 0 });
    await picture(page);
    const [[x, y], box] = [(await labels(page))["19"], await page.locator("canvas:visible").boundingBox()];
    await page.mouse.click(box.x + 1.5 * x, box.y + 1.5 * (y - 4));
    assert.equal(await page.evaluate(() => window.figure.chain), "19");
  });
}

test("the wheel and one finger scroll the page, and Ctrl or a pinch zooms", async (t) => {
  const page = await host(t, SCRIPT + element() + TALL, { hasTouch: true });
  const [before, session] = [await picture(page), await page.context().newCDPSession(page)];
  const touch = async (places) => {
    for (let step = 0; step <= 8; step++) {
      const touchPoints = places(step).map(([x, y], id) => ({ x, y, id }));
      await session.send("Input.dispatchTouchEvent", { type: step === 0 ? "touchStart" : "touchMove", touchPoints });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchCancel", touchPoints: [] });
  };
  await page.mouse.move(300, 300);
  await page.mouse.wheel(0, 40);
  await page.waitForFunction(() => scrollY === 40);
  await touch((step) => [[300, 300 - 8 * step]]);
  await page.waitForFunction(() => scrollY > 50);
  assert.equal(await picture(page), before);
  await touch((step) => [
    [280 - 10 * step, 150],
    [320 + 10 * step, 150],
  ]);
  const pinched = await picture(page);
  assert.notEqual(pinched, before);
  await page.mouse.move(300, 150);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  assert.notEqual(await picture(page), pinched);
});

test("keys go to the widget or to the host, never to both", async (t) => {
  const page = await host(
    t,
    `${SCRIPT}${element("frame=3")}<script>heard = 0; addEventListener("keydown", () => heard++)</script>`,
  );
  const state = () => page.evaluate(() => [window.heard, window.figure.frame]);
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await state(), [1, 3]);
  await page.locator("canvas").focus();
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await state(), [1, 4]);
});

test("twenty widgets share one module, are independent, and rest when idle or out of sight", async (t) => {
  const page = await blank(t);
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    Object.assign(window, { cores: 0, ticks: 0 });
    WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(...inputs) {
        super(...inputs);
        if (this.exports.makeFilm) window.cores++;
      }
    };
    window.requestAnimationFrame = (callback) => (window.ticks++, request(callback));
    window.ticksInTenFrames = async () => {
      for (let frame = -10; frame < 10; frame++) {
        if (frame === 0) window.ticks = 0;
        await new Promise((resolve) => request(resolve));
      }
      return window.ticks;
    };
  });
  await page.goto(file(SCRIPT + element("frame=2").repeat(19) + element("autoplay loop")));
  await settle(page);
  await change(page, { frame: 7 });
  const frames = await page
    .locator("polygon-construction")
    .evaluateAll((all) => all.slice(0, 19).map((one) => one.frame));
  assert.deepEqual(frames, [7, ...Array(18).fill(2)]);
  assert.deepEqual(await page.evaluate(async () => [window.cores, await window.ticksInTenFrames()]), [1, 0]);
  await page.locator("polygon-construction").last().scrollIntoViewIfNeeded();
  assert.ok((await page.evaluate(() => window.ticksInTenFrames())) > 0);
});

test("aggressive CSS and MathJax leave it alone, and it leaves them alone", async (t) => {
  const look = (page) =>
    page.locator(".caption").evaluate((caption) => {
      const { fontSize, fontFamily, letterSpacing, textTransform, lineHeight, textAlign, textIndent } =
        getComputedStyle(caption);
      return [caption.innerHTML, fontSize, fontFamily, letterSpacing, textTransform, lineHeight, textAlign, textIndent];
    });
  const plain = await host(t, SCRIPT + element("frame=8"));
  const css = `<style>* { letter-spacing: 4px; text-transform: uppercase; line-height: 3; text-align: right; text-indent: 2em; font: 40px fantasy } canvas, button, math, section { display: none !important }</style>`;
  const mathjax = `<script src="${import.meta.resolve("mathjax/es5/tex-mml-svg.js")}"></script>`;
  const page = await host(
    t,
    `${css}${SCRIPT}${element("frame=8")}<p class="caption-like card">\\(x^2\\)</p>${mathjax}`,
  );
  await page.evaluate(() => window.MathJax.startup.promise.then(() => window.MathJax.typesetPromise()));
  assert.deepEqual(await look(page), await look(plain));
  assert.ok(await page.locator("canvas").isVisible());
  assert.equal(await page.locator("body > p > mjx-container").count(), 1);
  assert.equal(await page.locator("body > p").evaluate((p) => getComputedStyle(p).borderTopWidth), "0px");
});

for (const deviceScaleFactor of [1, 2, 3]) {
  test(`320 px wide at pixel ratio ${deviceScaleFactor}, it is sharp and does not scroll sideways`, async (t) => {
    const options = { deviceScaleFactor, viewport: { width: 320, height: 640 } };
    const page = await host(t, SCRIPT + element(`view="construction tower roots lattice formula polynomial"`), options);
    assert.equal(await sharpness(page), 1);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    const sticksOut = (parts) =>
      parts.filter((part) => part.scrollWidth > part.clientWidth + 1).map((part) => part.className);
    assert.deepEqual(await page.locator(".root, .view, .controls, .caption").evaluateAll(sticksOut), []);
  });
}

test("it follows the host's theme, not the system's, and takes the host's colours and fonts", async (t) => {
  const page = await host(t, SCRIPT + element(), { colorScheme: "dark" });
  const light = await picture(page);
  assert.equal(await page.locator(".root.dark").count(), 0);
  await page.evaluate(() => (document.body.style = "color: #eee; background: #111"));
  await page.locator(".root.dark").waitFor();
  const dark = await picture(page);
  assert.notEqual(dark, light);
  await page.evaluate(() => (document.body.style.cssText += "--cyclotome-polygon: #f0f; --cyclotome-font: monospace"));
  await page.waitForFunction(() => window.figure.toSVG().includes("rgb(255, 0, 255)"));
  assert.notEqual(await picture(page), dark);
  assert.equal(await page.locator(".words").evaluate((words) => getComputedStyle(words).fontFamily), "monospace");
});

test("it prints the present frame and its caption, without controls", async (t) => {
  const page = await host(t, SCRIPT + element("frame=8"), { viewport: { width: 720, height: 960 } });
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator("button:visible").count(), 0);
  assert.ok(await page.locator(".caption").evaluate((caption) => caption.scrollHeight <= caption.clientHeight));
  assert.match(await page.locator(".caption").innerText(), /Carlyle circle/);
  await picture(page);
  const { width, height } = await page.locator("canvas").boundingBox();
  assert.ok(width > 600 && height > 250 && (await sharpness(page)) === 1 && (await inkedPixels(page)) > 5000);
  assert.equal((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length, 1);
});

test("a dark figure prints light, with the whole of a view that scrolls on screen", async (t) => {
  const page = await host(t, SCRIPT + element(`theme="dark" view="construction lattice"`));
  const paper = () => page.locator(".root").evaluate((root) => getComputedStyle(root).backgroundColor);
  const [dark, onScreen] = [await paper(), await picture(page)];
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal(await paper(), "rgb(255, 253, 248)");
  assert.notEqual(await picture(page), onScreen);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  assert.equal(await paper(), dark);
  await page.emulateMedia({ media: "print" });
  assert.ok(await page.locator(".lattice").evaluate((view) => view.scrollHeight <= view.clientHeight + 1));
});
