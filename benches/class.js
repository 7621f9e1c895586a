// A page of 30 widgets against a page of one: the time until all are ready, and the memory after scrolling through.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { SCRIPT, document, element, launch } from "../tests/browser/harness.js";
import { figure, median, report } from "./report.js";

const RUNS = 5;
const SIDES = [17, 5, 15, 6, 12, 20, 8, 34, 10, 60];
const folder = mkdtempSync(join(tmpdir(), "cyclotome-"));

function notes(count) {
  const path = join(folder, `${count}.html`);
  const widgets = Array.from(
    { length: count },
    (_, i) => `<p>Figure ${i}</p>${element(`n="${SIDES[i % SIDES.length]}"`)}`,
  );
  writeFileSync(path, document(widgets.join("") + SCRIPT));
  return pathToFileURL(path).href;
}

/** Of all the browser's processes, in megabytes, with shared pages counted once. Only Linux can say. */
async function memoryOf(browser) {
  if (process.platform !== "linux") return NaN;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const size = ({ id }) => Number(/^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, "utf8"))[1]) / 1000;
  return processInfo.reduce((sum, info) => sum + size(info), 0);
}

async function measure(count) {
  const browser = await launch();
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, deviceScaleFactor: 2 });
  await page.goto(notes(0));
  await page.goto("about:blank");
  await page.waitForTimeout(500);
  const before = await memoryOf(browser);
  await page.goto(notes(count), { waitUntil: "commit" });
  const ready = await page.evaluate(async () => {
    await customElements.whenDefined("polygon-construction");
    await Promise.all([...window.document.querySelectorAll("polygon-construction")].map((widget) => widget.ready));
    return performance.now();
  });
  await page.evaluate(async () => {
    for (let top = 0; top < window.document.body.scrollHeight; top += 300) {
      scrollTo(0, top);
      await new Promise((resolve) => setTimeout(resolve, 60));
    }
  });
  await page.waitForTimeout(1000);
  const growth = (await memoryOf(browser)) - before;
  await browser.close();
  return { ready, growth };
}

const [one, thirty] = [[], []];
for (let run = 0; run < RUNS; run++) {
  one.push(await measure(1));
  thirty.push(await measure(30));
}
for (const [key, name, unit, target] of [
  ["ready", "30 widgets ready, over one", "ms", 2],
  ["growth", "  the browser's growth after scrolling through, over one", "MB", 3],
]) {
  const [many, single] = [thirty, one].map((runs) => median(runs.map((run) => run[key])));
  report(name, many / single, "times", target, `${figure(many)} and ${figure(single)} ${unit}`);
}
rmSync(folder, { recursive: true });
