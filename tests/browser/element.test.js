// The element's attributes, properties, methods and events, and its use without sight or a pointer.

import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { test } from "node:test";
import { SCRIPT, change, element, frameOf, picture, press, useBrowser } from "./harness.js";

const { host, open } = useBrowser();

test("from and to confine every control", async (t) => {
  const page = await host(t, SCRIPT + element("from=4 to=8 speed=100"));
  assert.equal(await frameOf(page), 8);
  await press(page, "First frame");
  await page.evaluate(() => window.figure.previous());
  assert.equal(await frameOf(page), 4);
  await press(page, "Play");
  await page.getByRole("button", { name: "Play", exact: true }).waitFor();
  await page.evaluate(() => window.figure.next());
  assert.equal(await frameOf(page), 8);
  await assert.rejects(change(page, { from: 9 }), /no later than/);
});

test("autoplay and loop go round, and each frame is one event", async (t) => {
  const listen = `<script>seen = []; addEventListener("framechange", (event) => seen.push(event.detail.frame))</script>`;
  const page = await host(t, listen + SCRIPT + element("from=1 to=3 frame=1 autoplay loop speed=8"));
  await page.waitForFunction(() => window.seen.length >= 5);
  assert.deepEqual(await page.evaluate(() => window.seen.slice(0, 5)), [1, 2, 3, 1, 2]);
});

test("view and controls choose what is shown", async (t) => {
  const page = await host(t, SCRIPT + element("view=construction controls=none"));
  assert.equal(await page.locator("button:visible").count(), 0);
  for (const view of ["periods", "tower", "roots", "lattice", "formula", "polynomial"]) {
    await change(page, { view, controls: "full" });
    assert.deepEqual(
      await page
        .locator(":is(.view, .periods, .player):visible")
        .evaluateAll((all) => all.map((one) => one.part.value)),
      [view],
    );
  }
});

test("bad input rejects ready, fires error, and keeps the picture", async (t) => {
  const page = await host(t, SCRIPT + element("view=construction"));
  await page.evaluate(() => window.figure.addEventListener("error", (event) => (window.message = event.message)));
  await assert.rejects(change(page, { n: "17.5" }), /whole number/);
  assert.match(await page.evaluate(() => window.message), /whole number/);
  assert.match(await page.evaluate(() => window.figure.toSVG()), /regular 17-gon/);
  await change(page, { n: 5 });
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("the last n wins, and removal ends the work", async (t) => {
  const page = await host(t, SCRIPT + element());
  const captions = await page.evaluate(async () => {
    const captions = [];
    addEventListener("framechange", ({ detail }) => captions.push(detail.caption));
    for (const n of [...Array(9).keys()].map((twos) => 65537 << twos)) {
      window.figure.n = n;
      await new Promise((resolve) => setTimeout(resolve));
    }
    await Object.assign(window.figure, { n: 5 }).ready;
    return captions;
  });
  assert.match(captions.at(-1), /regular (5-gon|pentagon)/);
  const outcome = await page.evaluate(async () => {
    const { ready } = Object.assign(window.figure, { n: 4294967295 });
    await new Promise((resolve) => setTimeout(resolve));
    window.figure.remove();
    return ready.catch((error) => error.name);
  });
  assert.equal(outcome, "AbortError");
  await Promise.all(page.workers().map((worker) => new Promise((resolve) => worker.once("close", resolve))));
  await page.evaluate(() => void ((window.weak = new WeakRef(window.figure)), delete window.figure));
  await page.waitForTimeout(400);
  await page.requestGC();
  assert.equal(await page.evaluate(() => window.weak.deref() === undefined), true);
});

test("markup in an attribute or in the address stays text", async (t) => {
  const markup = `"><b id=bold>x</b>`;
  for (const name of ["n", "method", "chain", "frame", "view", "modulus", "speed", "theme"]) {
    const page = await open(t, `${name}=${encodeURIComponent(markup)}&loop`);
    assert.match(await page.locator(".failure").textContent(), /"|<b/, name);
    await press(page, "Share");
    const snippet = await page.getByRole("textbox", { name: "Web page" }).inputValue();
    const parsed = await page.evaluate(
      ([snippet, name]) => {
        const { body } = new DOMParser().parseFromString(snippet, "text/html");
        return [body.querySelectorAll("b").length, body.querySelector("polygon-construction").getAttribute(name)];
      },
      [snippet, name],
    );
    assert.deepEqual([await page.locator("#bold").count(), ...parsed], [0, 0, markup]);
  }
});

test("a few tab stops lead through it, and one live region speaks", async (t) => {
  const page = await host(t, `${SCRIPT}${element("n=257 frame=3")}<a href="#">After</a>`);
  // The names in the caption come on top of these.
  const isOnName = () => page.evaluate(() => Boolean(window.figure.shadowRoot.activeElement?.matches("[data-name]")));
  let stops = -1;
  while (stops < 20 && (await page.evaluate(() => document.activeElement.localName)) !== "a") {
    await page.keyboard.press("Tab");
    if (!(await isOnName())) stops++;
  }
  assert.ok(stops >= 2 && stops <= 7, `${stops} stops`);
  const spoken = await page.locator("[aria-live]").evaluate(async (region) => {
    const records = [];
    new MutationObserver((more) => records.push(...more)).observe(region, { childList: true, subtree: true });
    window.figure.next();
    for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
    return records.length;
  });
  assert.equal(spoken, 1);
});

test("with reduced motion, nothing plays by itself and a frame appears at rest", async (t) => {
  const atRest = await picture(await host(t, SCRIPT + element("frame=8")));
  const page = await host(t, SCRIPT + element("frame=7 autoplay"), { reducedMotion: "reduce" });
  assert.equal(await frameOf(page), 7);
  assert.equal(await page.locator("canvas").evaluate((canvas) => (window.figure.next(), canvas.toDataURL())), atRest);
});

for (const theme of ["light", "dark"]) {
  test(`axe finds nothing in any view, in the ${theme} theme`, async (t) => {
    const page = await open(
      t,
      `frame=8&theme=${theme}&view=construction+periods+tower+roots+lattice+formula+polynomial`,
    );
    await press(page, "sin(3°)");
    await page.locator("dt", { hasText: "Conductor" }).waitFor();
    await page.addScriptTag({ path: fileURLToPath(import.meta.resolve("axe-core/axe.min.js")) });
    const audit = async () =>
      (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
    assert.deepEqual(await page.evaluate(audit), []);
    await press(page, "Share");
    assert.deepEqual(await page.evaluate(audit), []);
  });
}

test("the height variable holds at any width, and frames read as numbers", async (t) => {
  for (const width of [400, 1100]) {
    const style = `width:${width}px;--cyclotome-height:450px;--cyclotome-border:none`;
    const page = await host(t, SCRIPT + element(`view="construction" from="2" style="${style}"`));
    const read = () => [window.figure.offsetHeight, window.figure.from, window.figure.to, window.figure.speed];
    assert.deepEqual(await page.evaluate(read), [450, 2, "end", 1]);
  }
});

test("a card past the last is corrected in the attribute, however often it is set", async (t) => {
  const page = await host(t, SCRIPT + element("n=7 mode=explain"));
  const set = (card) => page.evaluate((card) => Object.assign(window.figure, { card }).getAttribute("card"), card);
  assert.deepEqual([await set(99), await set(50)], ["21", "21"]);
});

test("calls that waited for one picture are not carried on to another", async (t) => {
  const page = await host(t, SCRIPT + element("n=5 frame=0"));
  await page.evaluate(() => {
    const { figure } = window;
    figure.addEventListener("framechange", () => (figure.n = 17), { once: true });
    figure.n = 6;
    figure.next();
    return figure.ready;
  });
  assert.deepEqual([await page.evaluate(() => window.figure.n), await frameOf(page)], [17, 0]);
});
