// Measures the page in headless Chromium against its targets. Run it through scripts/bench.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { launch, pageUrl } from "../tests/browser/harness.js";
import { figure, median, percentile, report } from "./report.js";

const RUNS = 5;
/** Milliseconds for the browser to finish opening a tab or loading the page, which would compete for the cores. */
const SETTLING = 400;
const VIEWPORT = { width: 1366, height: 768 };
const browser = await launch();

/** The median over fresh pages of what `measure` returns. */
async function overFreshPages(query, measure, argument) {
  const results = [];
  for (let run = 0; run < RUNS; run++) {
    const page = await browser.newPage({ viewport: VIEWPORT });
    await page.waitForTimeout(SETTLING);
    await page.goto(pageUrl(query));
    await page.evaluate(() => (window.figure = document.querySelector("polygon-construction")).ready);
    await page.waitForTimeout(SETTLING);
    results.push(await page.evaluate(measure, argument));
    await page.close();
  }
  return median(results);
}

async function timeToReady(changes) {
  const start = performance.now();
  Object.assign(window.figure, changes);
  await window.figure.ready;
  return performance.now() - start;
}

/** The same fixed work every time, to show how fast the machine is just now. */
function yardstick() {
  const start = performance.now();
  const rows = Array.from({ length: 200_000 }, (_, i) => ({ key: String((i * 7919) % 200_003) }));
  rows.sort((a, b) => (a.key < b.key ? -1 : 1));
  return performance.now() - start;
}

report("Yardstick: sorting 200,000 strings", await overFreshPages("", yardstick), "ms");
report("n = 65537 ready", await overFreshPages("", timeToReady, { n: 65537 }), "ms");
report("n = 65537 ready, embedded", await overFreshPages("embed", timeToReady, { n: 65537 }), "ms");
report("n = 4294967295 ready", await overFreshPages("", timeToReady, { n: 4294967295 }), "ms");

for (const [n, views] of [
  [257, ["periods", "tower", "roots", "lattice", "formula", "polynomial"]],
  [65537, ["roots", "lattice"]],
]) {
  for (const view of views)
    report(
      `n = ${n}, the ${view} view ready`,
      await overFreshPages("", timeToReady, { n, view: `construction ${view}` }),
      "ms",
    );
}

/** Runs `work` in a fresh tab, and gives the peak of that tab's private memory. Only Linux can say. */
async function peakMemory(work) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.goto(pageUrl(""));
  await page.evaluate(() => (window.figure = document.querySelector("polygon-construction")).ready);
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const read = (id) => Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]) / 1000;
  const samples = [];
  const sampler = setInterval(() => samples.push(...(process.platform === "linux" ? ids.map(read) : [NaN])), 5);
  await work(page);
  clearInterval(sampler);
  await page.close();
  return Math.max(...samples);
}

report(
  "n = 65537, peak private memory of the tab",
  await peakMemory((page) => page.evaluate(timeToReady, { n: 65537 })),
  "MB",
  200,
);
const TAYLOR = ["radicals", "cos(2*pi/65537)", "--method", "taylor", "--format", "gp"];
const formulaRuns = [];
for (let run = 0; run < RUNS; run++) {
  const start = performance.now();
  execFileSync("target/release/cyclotome", TAYLOR, { stdio: "ignore" });
  const result = { native: performance.now() - start };
  result.memory = await peakMemory(async (page) => {
    await page.evaluate(timeToReady, { n: 65537, view: "formula" });
    result.page = await page.evaluate(timeToReady, { radicals: "taylor" });
    await page.getByText("by Taylor’s numeric method").waitFor({ timeout: 1000 });
  });
  formulaRuns.push(result);
}
const [onPage, native] = ["page", "native"].map((key) => median(formulaRuns.map((run) => run[key])));
const formulaTimes = `${figure(onPage)} and ${figure(native)} ms`;
report("cos(2π/65537) as one formula, the page over the program", onPage / native, "times", 2, formulaTimes);
const formulaMemory = Math.max(...formulaRuns.map((run) => run.memory));
report("  peak private memory of the tab", formulaMemory, "MB", 500);

const page = await browser.newPage({ viewport: VIEWPORT });
await page.goto(pageUrl(""));
await page.evaluate(() => (window.figure = document.querySelector("polygon-construction")).ready);
await page.evaluate(timeToReady, { n: 65537 });

// Reading a pixel makes the canvas finish painting, and reading a size makes the page finish its layout.
const { seeks, frames } = await page.evaluate(async () => {
  const { figure } = window;
  const context = figure.shadowRoot.querySelector("canvas").getContext("2d");
  const timed = (action, times) => {
    const start = performance.now();
    action();
    context.getImageData(0, 0, 1, 1);
    void figure.offsetHeight;
    times.push(performance.now() - start);
  };
  const [seeks, frames, count] = [[], [], figure.frameCount];
  const places = Array.from({ length: 400 }, (_, i) => (i < 12 ? count - 1 - i : (i * 7919) % count));
  for (const place of places) {
    timed(() => (figure.frame = place), seeks);
    await new Promise(requestAnimationFrame);
  }
  const request = requestAnimationFrame.bind(window);
  window.requestAnimationFrame = (callback) => request(() => timed(callback, frames));
  figure.speed = 8;
  for (const place of [0, ...places.slice(12, 52), count - 9]) {
    figure.frame = place;
    figure.play();
    await new Promise((resolve) => setTimeout(resolve, place === count - 9 ? 4000 : 400));
  }
  return { seeks, frames };
});
report(`Slowest of ${seeks.length} seeks in the 65537-gon`, Math.max(...seeks), "ms");
report(`Building and painting a frame, 95th percentile of ${frames.length}`, percentile(frames, 95), "ms");

/** The mean time of a seek beside each view. The views take turns, so that a change in the machine's speed hits both. */
async function seekTimes(views) {
  const { figure } = window;
  const totals = views.map(() => 0);
  for (let round = 0; round < 8; round++) {
    for (const [number, view] of views.entries()) {
      await Object.assign(figure, { view: `construction ${view}` }).ready;
      await new Promise((resolve) => setTimeout(resolve, 400));
      for (let i = 0; i < 50; i++) {
        const start = performance.now();
        figure.frame = ((50 * round + i) * 7919) % figure.frameCount;
        for (const canvas of figure.shadowRoot.querySelectorAll("canvas"))
          canvas.getContext("2d").getImageData(0, 0, 1, 1);
        void figure.offsetHeight;
        totals[number] += performance.now() - start;
        await new Promise(requestAnimationFrame);
      }
    }
  }
  return totals.map((total) => total / 400);
}

await page.evaluate(() => window.figure.pause());
const [besideTower, besidePeriods] = await page.evaluate(seekTimes, ["tower", "periods"]);
report("A seek in the 65537-gon beside tower, mean of 400", besideTower, "ms");
report("  beside periods", besidePeriods, "ms");
report("  periods over tower", besidePeriods / besideTower, "times", 1.5);

/** Draws 60 curves between points picked at random, and times each pick and each move with its painting. */
async function practise() {
  const { figure } = window;
  await Object.assign(figure, { n: 17, mode: "practice", view: "construction" }).ready;
  const canvas = figure.shadowRoot.querySelector("canvas");
  const [box, picks, draws] = [canvas.getBoundingClientRect(), [], []];
  const moves = () => Number(/\d+/.exec(figure.shadowRoot.querySelector(".count").textContent));
  const timed = (event) => {
    const start = performance.now();
    canvas.dispatchEvent(event);
    canvas.getContext("2d").getImageData(0, 0, 1, 1);
    return performance.now() - start;
  };
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  while (moves() < 90) {
    const place = {
      clientX: box.x + box.width / 2 + (random() - 0.5) * box.height,
      clientY: box.y + random() * box.height,
    };
    const [before, hover] = [moves(), timed(new PointerEvent("pointermove", place))];
    if (before >= 60) picks.push(hover);
    if (canvas.style.cursor !== "pointer") continue;
    const press = timed(new PointerEvent("pointerdown", place));
    if (moves() === before) continue;
    if (before >= 60) draws.push(press);
    timed(new KeyboardEvent("keydown", { key: moves() % 3 === 2 ? "1" : "2", bubbles: true, composed: true }));
    await new Promise(requestAnimationFrame);
  }
  return { picks, draws };
}

const { picks, draws } = await page.evaluate(practise);
report(`Practice with 60 to 90 curves: a pick, 95th percentile of ${picks.length}`, percentile(picks, 95), "ms");
report(`  a move, median of ${draws.length}`, median(draws), "ms");
await browser.close();
