// The full page's first live frame, beside the same construction in JSXGraph. Run it through scripts/bench.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { construct } from "../dist/cyclotome.mjs";
import { document, launch, pageUrl } from "../tests/browser/harness.js";
import { figure, median, report } from "./report.js";

const RUNS = 15;
/** Milliseconds for the browser to finish opening a tab, which would compete for the cores. */
const SETTLING = 400;

/* global JXG */
/** Runs in the page. It draws what our first screen does: every line and circle, the named vertices, and the polygon. */
function drawConstruction(steps) {
  const board = JXG.JSXGraph.initBoard("box", { boundingbox: [-1.3, 1.3, 1.3, -1.3], keepaspectratio: true });
  board.suspendUpdate();
  const faint = { strokeColor: "#bbb", strokeWidth: 1 };
  const made = [board.create("point", [0, 0], { name: "O" }), board.create("point", [1, 0], { name: "P₀" })];
  made.push(board.create("circle", [made[0], made[1]], faint));
  const vertices = [made[1]];
  for (const step of steps.slice(made.length)) {
    const [first, second] = (step.through ?? step.radius ?? step.of).map((index) => made[index]);
    if (step.op === "line") made.push(board.create("line", [first, second], faint));
    if (step.op === "circle") made.push(board.create("circle", [made[step.centre], () => first.Dist(second)], faint));
    if (step.op !== "meet") continue;
    const isVertex = /^P[₀-₉]+$/.test(step.label);
    const look = { name: step.label ?? "", visible: isVertex, withLabel: isVertex };
    made.push(board.create("intersection", [first, second, 1 - (step.side ?? 1)], look));
    if (isVertex) vertices.push(made.at(-1));
  }
  board.create("polygon", vertices);
  board.unsuspendUpdate();
  window.side = vertices[0].Dist(vertices.at(-1));
}

/** Runs in the page. The vertices are placed by formula. */
function drawPolygonAlone() {
  const board = JXG.JSXGraph.initBoard("box", { boundingbox: [-1.3, 1.3, 1.3, -1.3], keepaspectratio: true });
  const point = (k) => board.create("point", [Math.cos((2 * Math.PI * k) / 17), Math.sin((2 * Math.PI * k) / 17)]);
  const points = Array.from({ length: 17 }, (_, k) => point(k));
  board.create("circle", [[0, 0], 1]);
  board.create("polygon", points);
  window.side = points[0].Dist(points.at(-1));
}

function jsxGraphPage(name, draw, input) {
  const library = pathToFileURL("node_modules/jsxgraph/distrib/jsxgraphcore.js");
  const script = `(${draw})(${JSON.stringify(input)}); dispatchEvent(new Event("framechange"));`;
  const body = `<script src="${library}"></script><div id="box" style="width:710px;height:710px"></div><script>${script}</script>`;
  writeFileSync(`target/${name}.html`, document(body));
  return pathToFileURL(`target/${name}.html`).href;
}

const browser = await launch();

/** From navigation until the browser has laid out and painted the first frame. */
async function load(url) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.waitForTimeout(SETTLING);
  await page.addInitScript(() => {
    const note = () => requestAnimationFrame(() => setTimeout(() => (window.live = performance.now())));
    addEventListener("framechange", note, { once: true });
    window.shift = 0;
    const observer = new PerformanceObserver((list) =>
      list.getEntries().forEach(({ value }) => (window.shift += value)),
    );
    observer.observe({ type: "layout-shift", buffered: true });
  });
  await page.goto(url);
  await page.waitForFunction(() => window.live);
  await page.waitForTimeout(200);
  const { live, shift, side } = await page.evaluate(() => ({
    live: window.live,
    shift: window.shift,
    side: window.side,
  }));
  if (side !== undefined && !(Math.abs(side - 2 * Math.sin(Math.PI / 17)) < 1e-6))
    throw new Error(`JSXGraph drew another figure: its last side is ${side}.`);
  await page.close();
  return { live, shift };
}

const { steps } = JSON.parse(await construct(17, { format: "json" }));
const urls = {
  ours: pageUrl(""),
  construction: jsxGraphPage("jsxgraph-construction", drawConstruction, steps),
  polygon: jsxGraphPage("jsxgraph-polygon", drawPolygonAlone, null),
};
const runs = { ours: [], construction: [], polygon: [] };
for (let run = 0; run < RUNS; run++) for (const name of Object.keys(urls)) runs[name].push(await load(urls[name]));
const time = (name) => median(runs[name].map(({ live }) => live));
const times = (name) => `${figure(time("ours"))} and ${figure(time(name))} ms`;
report(
  "First live frame, over the same construction in JSXGraph",
  time("ours") / time("construction"),
  "times",
  0.8,
  times("construction"),
);
report("  over JSXGraph's polygon alone", time("ours") / time("polygon"), "times", undefined, times("polygon"));
report("  layout shift", Math.max(...runs.ours.map(({ shift }) => shift)), "", 0);
await browser.close();
