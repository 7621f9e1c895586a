// A browser, and pages in it that fail their test if anything is thrown in them.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const SCRIPT_URL = new URL("../../dist/cyclotome.js", import.meta.url).href;
export const SCRIPT = `<script src="${SCRIPT_URL}"></script>`;
export const pageUrl = (query) => `${new URL("../../dist/index.html", import.meta.url).href}?${query}`;

export function launch(args = []) {
  assert.ok(process.env.CHROMIUM, "Set CHROMIUM to the browser's path, or use scripts/test.");
  return chromium.launch({ executablePath: process.env.CHROMIUM, args });
}

/** Waits for every figure to succeed or fail, and names the first `figure` in the page. */
export function settle(page) {
  return page.evaluate(async () => {
    await customElements.whenDefined("polygon-construction");
    const figures = [...document.querySelectorAll("polygon-construction")];
    window.figure = figures[0];
    await Promise.allSettled(figures.map((figure) => figure.ready));
  });
}

/** Call once in a test file. */
export function useBrowser() {
  let browser, folder;
  before(async () => {
    folder = mkdtempSync(join(tmpdir(), "cyclotome-"));
    browser = await launch();
  });
  after(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  });

  async function blank(t, options = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    const page = await context.newPage();
    page.setDefaultTimeout(30_000);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    t.after(async () => {
      await context.close();
      assert.deepEqual(errors, []);
    });
    return page;
  }
  async function visit(t, url, options) {
    const page = await blank(t, options);
    await page.goto(url);
    await settle(page);
    return page;
  }
  let files = 0;
  function file(body, head = "") {
    const path = join(folder, `${files++}.html`);
    writeFileSync(path, document(body, head));
    return pathToFileURL(path).href;
  }
  return {
    blank,
    visit,
    file,
    folder: () => folder,
    /** The full page. */
    open: (t, query = "", options) => visit(t, pageUrl(query), options),
    /** Someone's own page, on disk. */
    host: (t, body, options) => visit(t, file(body), options),
  };
}

export const document = (body, head = "") =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Notes</title>${head}<body>${body}`;

export const frameOf = (page) => page.evaluate(() => window.figure.frame);

/** Text as it reads, without the spaces that typesetting leaves out. */
export const textOf = async (locator) => (await locator.textContent()).replace(/\s+/g, "");

/** The canvas's pixels, once they have stopped changing. */
export function picture(page, selector = "canvas:visible") {
  return page
    .locator(selector)
    .first()
    .evaluate(async (canvas) => {
      for (let last, same = 0; ;) {
        await new Promise(requestAnimationFrame);
        const now = canvas.toDataURL();
        [last, same] = [now, now === last ? same + 1 : 0];
        if (same === 4) return now;
      }
    });
}

/** How many pixels of the canvas are painted. */
export function inkedPixels(page, selector = "canvas:visible") {
  return page
    .locator(selector)
    .first()
    .evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((value, i) => i % 4 === 3 && value > 0).length;
    });
}

/** The labels of the present frame, each with its place. */
export function labels(page) {
  return page.evaluate(() => {
    const texts = new DOMParser().parseFromString(window.figure.toSVG(), "image/svg+xml").querySelectorAll("text");
    return Object.fromEntries(
      [...texts].map((text) => [text.textContent, ["x", "y"].map((axis) => Number(text.getAttribute(axis)))]),
    );
  });
}

export const element = (attributes = "", children = "") =>
  `<polygon-construction ${attributes}>${children}</polygon-construction>`;

export const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();

/** Changes properties of the figure, and waits for the result. */
export const change = (page, changes) =>
  page.evaluate((changes) => Object.assign(window.figure, changes).ready, changes);

/** Presses a button, and gives the bytes of the file that it saves. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path());
}

/** Canvas pixels for each pixel of the screen. One is sharp. */
export function sharpness(page) {
  const ratio = (canvas) => canvas.width / canvas.getBoundingClientRect().width / devicePixelRatio;
  return page
    .locator("canvas:visible")
    .first()
    .evaluate(ratio)
    .then((value) => Number(value.toFixed(2)));
}

/** For a reader's figure: turns a place in the plane into one in the window, by the given circle. */
export async function plane(page) {
  const canvas = page.locator(".practice canvas").first();
  await canvas.scrollIntoViewIfNeeded();
  const box = await canvas.boundingBox();
  const [x, y, radius] = await canvas.evaluate((canvas) => {
    const svg = new DOMParser().parseFromString(canvas.getRootNode().host.toSVG(), "image/svg+xml");
    const numbers = svg
      .querySelector("path")
      .getAttribute("d")
      .match(/-?[\d.]+/g)
      .map(Number);
    // The first path is the given circle, in eight pieces. Each ends on it.
    const ends = Array.from({ length: 8 }, (_, i) => numbers.slice(6 * i, 6 * i + 2));
    const [x, y] = [0, 1].map((axis) => ends.reduce((sum, end) => sum + end[axis], 0) / 8);
    return [x, y, Math.hypot(ends[0][0] - x, ends[0][1] - y)];
  });
  return ([across, up]) => [box.x + x + across * radius, box.y + y - up * radius];
}
