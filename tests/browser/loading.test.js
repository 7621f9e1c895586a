// The ways in which a host page may deliver the script, or refuse to.

import assert from "node:assert/strict";
import { test } from "node:test";
import { SCRIPT, document, element, inkedPixels, settle, useBrowser } from "./harness.js";
import { dist, serve } from "./servers.js";

const { blank, visit, host, file } = useBrowser();
const notes = (attributes, src = "/cyclotome.js") => document(`<script src="${src}"></script>${element(attributes)}`);

async function assertDrawn(page, n) {
  assert.match(await page.locator(".caption .words").textContent(), new RegExp(`regular ${n}-gon, by compass`));
  assert.ok((await inkedPixels(page)) > 5000);
}

/** Opens a page, and gives the number of workers that it used. */
async function workersOf(t, url, n) {
  const page = await blank(t);
  await page.addInitScript(() => {
    window.replies = new Set();
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        this.addEventListener("message", () => window.replies.add(this));
      }
    };
  });
  await page.goto(url);
  await settle(page);
  await assertDrawn(page, n);
  return page.evaluate(() => window.replies.size);
}

test("from disk and offline, 65537 works and no request leaves the page", async (t) => {
  const [page, requests] = [await blank(t, { offline: true }), []];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(file(SCRIPT + element("n=65537")));
  await settle(page);
  await assertDrawn(page, 65537);
  assert.equal(requests.filter((url) => !url.startsWith("blob:")).length, 2);
});

test("wrong MIME types and a wrong character set do no harm", async (t) => {
  const headers = { "/cyclotome.js": { "content-type": "application/octet-stream; charset=iso-8859-1" } };
  const origin = await serve(t, { "/": notes("n=17 speed=2×"), "/cyclotome.js": dist("cyclotome.js") }, headers);
  const page = await visit(t, origin);
  await assertDrawn(page, 17);
  assert.match(await page.getByLabel("Speed").textContent(), /1× speed/);
  assert.equal(await page.getByLabel("Speed").inputValue(), "2");
});

// Any character set then reads them alike. esbuild escapes other characters in strings, but not in regular expressions.
test("the bundles are ASCII", () => {
  for (const name of ["cyclotome.js", "cyclotome.mjs", "index.html"])
    assert.deepEqual(dist(name).match(/.{0,20}\P{ASCII}/gu), null, name);
});

test("the script may come from another origin, with its worker", async (t) => {
  const other = await serve(t, { "/lib/cyclotome.js": dist("cyclotome.js") });
  assert.equal(await workersOf(t, await serve(t, { "/": notes("n=65537", `${other}/lib/cyclotome.js`) }), 65537), 1);
});

test("the script may be pasted inline", async (t) => {
  assert.doesNotMatch(dist("cyclotome.js"), /<\/script|<!--/i);
  assert.equal(await workersOf(t, file(`<script>${dist("cyclotome.js")}</script>${element("n=65537")}`), 65537), 1);
});

test("the script may come twice, and after the element and its properties", async (t) => {
  const early = `<script>document.querySelector("polygon-construction").n = 5</script>`;
  await assertDrawn(await host(t, element() + early + SCRIPT + SCRIPT), 5);
});

test("the page works under any sub-path", async (t) => {
  const origin = await serve(t, {
    "/a/b/": dist("index.html"),
    "/a/b/lesson.html": dist("lesson.html"),
    "/a/b/cyclotome.js": dist("cyclotome.js"),
  });
  await assertDrawn(await visit(t, `${origin}/a/b/?n=15`), 15);
  const lesson = await visit(t, `${origin}/a/b/lesson.html`);
  assert.ok((await lesson.locator("polygon-construction").count()) > 3);
  assert.equal(await lesson.getByRole("alert").count(), 0);
});

const withPolicy = (t, policy) =>
  serve(
    t,
    { "/": notes("n=65537"), "/cyclotome.js": dist("cyclotome.js") },
    { "/": { "content-security-policy": `default-src 'none'; ${policy}` } },
  );

test("the documented policy is enough", async (t) => {
  assert.equal(
    await workersOf(t, await withPolicy(t, "script-src 'self' 'wasm-unsafe-eval'; worker-src blob:"), 65537),
    1,
  );
});

test("without workers it computes on the main thread", async (t) => {
  assert.equal(await workersOf(t, await withPolicy(t, "script-src 'self' 'wasm-unsafe-eval'"), 65537), 0);
});

test("without wasm it gives the cause", async (t) => {
  const page = await visit(t, await withPolicy(t, "script-src 'self'"));
  assert.match(await page.getByRole("alert").textContent(), /WebAssembly.*wasm-unsafe-eval/);
});

test("the embedded page fits any sandboxed iframe", async (t) => {
  const sizes = [
    [320, 420],
    [700, 300],
    [1100, 640],
  ];
  const frames = sizes.map(
    ([width, height]) =>
      `<iframe sandbox="allow-scripts" src="/page?n=65537&embed" width=${width} height=${height}></iframe>`,
  );
  const page = await blank(t, { viewport: { width: 1280, height: 1200 } });
  await page.goto(await serve(t, { "/": document(frames.join("")), "/page": dist("index.html") }));
  assert.equal(page.mainFrame().childFrames().length, sizes.length);
  for (const frame of page.mainFrame().childFrames()) {
    await settle(frame);
    await assertDrawn(frame, 65537);
    const overflow = ({ scrollWidth, scrollHeight }) => [scrollWidth - innerWidth, scrollHeight - innerHeight];
    assert.deepEqual(await frame.locator("html").evaluate(overflow), [0, 0]);
    assert.ok(await frame.locator(".play").evaluate((play) => play.getBoundingClientRect().bottom <= innerHeight));
  }
});
