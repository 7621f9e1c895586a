// The element in Firefox.

import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { SCRIPT, document, element, frameOf, pageUrl, settle, useBrowser } from "../browser/harness.js";
import { dist, serve } from "../browser/servers.js";

const { file } = useBrowser();

test("in Firefox", async (t) => {
  assert.ok(process.env.FIREFOX, "Set FIREFOX to the browser's path, or use scripts/test --hosts.");
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  t.after(() => firefox.close());
  const page = await firefox.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  const script = await serve(t, { "/cyclotome.js": dist("cyclotome.js") });
  const policy = { "/": { "content-security-policy": `default-src 'none'; script-src ${script} 'wasm-unsafe-eval'` } };
  const notes = { "/": document(`<script src="${script}/cyclotome.js"></script>${element("n=65537")}`) };
  const places = {
    "from disk": file(SCRIPT + element("n=65537")),
    "inline and twice": file(`${element("n=65537")}<script>${dist("cyclotome.js")}</script>${SCRIPT}`),
    "from another origin": await serve(t, notes),
    "without workers": await serve(t, notes, policy),
    "the page, with every view": pageUrl("n=65537&view=construction+periods+tower+roots+lattice+formula+polynomial"),
  };
  for (const [name, url] of Object.entries(places)) {
    await page.goto(url);
    await settle(page);
    const { inked, count, failures } = await page.evaluate(() => {
      const [{ shadowRoot, frameCount }, canvas] = [window.figure, window.figure.shadowRoot.querySelector("canvas")];
      canvas.focus();
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return {
        inked: data.filter(Boolean).length,
        count: frameCount,
        failures: shadowRoot.querySelectorAll(".failure").length,
      };
    });
    assert.ok(inked > 20_000 && count === 13_905 && failures === 0, name);
    await page.keyboard.press("ArrowLeft");
    assert.equal(await frameOf(page), count - 2, name);
  }
  await page.goto(file(SCRIPT + element()));
  await settle(page);
  await page.evaluate(() => (globalThis.document.body.style.color = "white"));
  await page.waitForFunction(() => window.figure.shadowRoot.querySelector(".root.dark"));
});
