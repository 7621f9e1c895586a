// The 65537-gon's time to be ready, beside that of an earlier release: node benches/release.js PATH/TO/ITS/dist

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launch, pageUrl } from "../tests/browser/harness.js";
import { figure, median, report } from "./report.js";

const TURNS = 15;
/** Milliseconds for the page to finish loading, which would compete for the cores. */
const SETTLING = 600;

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("Usage: node benches/release.js PATH/TO/AN/EARLIER/dist");
  process.exit(2);
}
const earlierUrl = (query) => `${pathToFileURL(resolve(folder, "index.html")).href}?${query}`;
const browser = await launch();

async function timeToReady(url) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(url);
  await page.evaluate(() => (window.figure = document.querySelector("polygon-construction")).ready);
  await page.waitForTimeout(SETTLING);
  const time = await page.evaluate(async () => {
    const start = performance.now();
    await Object.assign(window.figure, { n: 65537 }).ready;
    return performance.now() - start;
  });
  await page.close();
  return time;
}

for (const [place, query] of Object.entries({ "on the page": "n=17", embedded: "embed" })) {
  const ours = [];
  const earlier = [];
  // They take turns, so that a change in the machine's speed hits both.
  for (let turn = 0; turn < TURNS; turn++) {
    ours.push(await timeToReady(pageUrl(query)));
    earlier.push(await timeToReady(earlierUrl(query)));
  }
  const times = `${figure(median(ours))} and ${figure(median(earlier))} ms`;
  report(`n = 65537 ready ${place}, over the earlier release`, median(ours) / median(earlier), "times", 1.1, times);
}
await browser.close();
