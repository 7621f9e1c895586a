// Share's snippet on a slow phone, beside a like figure in JSXGraph. Run it through scripts/bench.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { document, launch, pageUrl, press } from "../tests/browser/harness.js";
import { dist } from "../tests/browser/servers.js";
import { figure, median, report } from "./report.js";

const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 7.5e5 / 8 };
const browser = await launch();

const source = await browser.newPage();
await source.goto(pageUrl("n=17"));
await press(source, "Share");
const snippet = await source.getByRole("textbox", { name: "Web page" }).inputValue();
await source.close();

const prose = (middle) => document(`<h1>Notes</h1><p>The regular 17-gon:</p>${middle}<p>More text.</p>`);
const jsxGraph = `<script src="/jsxgraph.js"></script><div id="box" style="height:340px"></div><script>
  const board = JXG.JSXGraph.initBoard("box", { boundingbox: [-1.3, 1.3, 1.3, -1.3], keepaspectratio: true });
  const point = (k) => board.create("point", [Math.cos(2 * Math.PI * k / 17), Math.sin(2 * Math.PI * k / 17)]);
  const points = Array.from({ length: 17 }, (_, k) => point(k));
  board.create("circle", [[0, 0], 1]);
  board.create("polygon", points);
  requestAnimationFrame(() => setTimeout(() => (window.drawn = performance.now())));
</script>`;
const files = {
  "/ours": prose(snippet.replace(/file:.*?dist/, "").replace("<img ", '<img elementtiming="still" ')),
  "/without-xz": prose(snippet.replace(/file:.*?dist\/cyclotome/, "/without-xz")),
  "/without-xz.js": readFileSync("target/cyclotome-without-xz.js"),
  "/theirs": prose(jsxGraph),
  "/cyclotome.js": dist("cyclotome.js"),
  "/jsxgraph.js": readFileSync("node_modules/jsxgraph/distrib/jsxgraphcore.js"),
};
const packed = Object.fromEntries(Object.entries(files).map(([path, text]) => [path, gzipSync(text)]));
const server = createServer(({ url }, response) => {
  const type = url.endsWith(".js") ? "text/javascript" : "text/html";
  response.writeHead(200, { "content-type": `${type}; charset=utf-8`, "content-encoding": "gzip" });
  response.end(packed[url] ?? gzipSync(""));
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));

async function load(path) {
  const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.addInitScript(() => {
    window.shift = 0;
    addEventListener("framechange", () => (window.drawn ??= performance.now()));
    const observe = (type, note) =>
      new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type, buffered: true });
    observe("element", (entry) => (window.still ??= entry.startTime));
    observe("layout-shift", (entry) => (window.shift += entry.value));
  });
  await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
  await page.waitForFunction(() => window.drawn);
  await page.waitForTimeout(500);
  const times = await page.evaluate(() => ({ still: window.still, drawn: window.drawn, shift: window.shift }));
  await page.close();
  return times;
}

const runs = [];
for (let run = 0; run < 3; run++) runs.push([await load("/ours"), await load("/theirs"), await load("/without-xz")]);
const [still, ready, theirs, withoutXz] = [
  [0, "still"],
  [0, "drawn"],
  [1, "drawn"],
  [2, "drawn"],
].map(([side, key]) => median(runs.map((run) => run[side][key])));
report(
  "Slow phone: the text and still picture, over JSXGraph's figure",
  still / theirs,
  "times",
  0.25,
  `${figure(still)} and ${figure(theirs)} ms`,
);
report("  the widget takes over", ready, "ms");
report(
  "  that, over a script whose core is packed with gzip",
  ready / withoutXz,
  "times",
  1,
  `${figure(withoutXz)} ms`,
);
report("  layout shift", Math.max(...runs.map(([ours]) => ours.shift)), "", 0);
server.close();
await browser.close();
