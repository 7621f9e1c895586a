// When the core traps or runs out of memory, the reader is told, and every element works again without a reload.

import assert from "node:assert/strict";
import { test } from "node:test";
import { SCRIPT, change, element, inkedPixels, launch, press, settle, useBrowser } from "./harness.js";

const { blank, file } = useBrowser();

/** While `window.spoils` is set, a worker's film arrives cut short, on which the core panics. */
function spoilFilms() {
  const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
  Object.defineProperty(Worker.prototype, "onmessage", {
    set(listener) {
      set.call(this, ({ data }) => {
        const isSpoilt = window.spoils && data.value instanceof Uint8Array;
        listener({ data: isSpoilt ? { ...data, value: data.value.slice(0, 100) } : data });
      });
    },
  });
}

function consoleErrors(page) {
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return errors;
}

const failureOf = (page, changes) =>
  page.evaluate(
    (changes) => Object.assign(window.figure, changes).ready.catch(({ name, message }) => ({ name, message })),
    changes,
  );

/** The second element is where it was, says nothing, and can step on. */
async function assertBystanderWorks(page, frame) {
  const stepped = await page.evaluate(async () => {
    const other = document.querySelectorAll("polygon-construction")[1];
    await other.ready;
    other.next();
    return { frame: other.frame, hasPicture: other.toSVG().includes("<path") };
  });
  assert.deepEqual(stepped, { frame: frame + 1, hasPicture: true });
  assert.equal(await page.locator("polygon-construction").nth(1).getByRole("alert").count(), 0);
}

const EVERY_VIEW = 'n="17" frame="4" view="construction tower periods lattice roots formula polynomial"';

test("a panic is explained, with its place in the console, and both elements work again", async (t) => {
  const page = await blank(t);
  const errors = consoleErrors(page);
  await page.addInitScript(spoilFilms);
  await page.goto(file(SCRIPT + element('n="5"') + element(EVERY_VIEW)));
  await settle(page);

  await page.evaluate(() => (window.spoils = true));
  const failure = await failureOf(page, { n: 65537 });
  assert.equal(failure.name, "Fault");
  assert.match(await page.getByRole("alert").textContent(), /mistake in its own program\. Try again/);
  assert.equal(errors.length, 1);
  assert.match(errors[0], /panicked at src\/web\/polygon\.rs:\d+:\d+:\s+the bytes are a film/);
  await assertBystanderWorks(page, 4);

  await page.evaluate(() => (window.spoils = false));
  await press(page, "Try again");
  await page.evaluate(() => window.figure.ready);
  assert.ok((await page.evaluate(() => window.figure.frameCount)) > 10_000);
  assert.equal(await page.getByRole("alert").count(), 0);
  await assertBystanderWorks(page, 5);
});

test("a trap while painting stops that element alone", async (t) => {
  const page = await blank(t);
  await page.goto(file(SCRIPT + element('n="5" frame="2"') + element(EVERY_VIEW)));
  await settle(page);
  const thrown = await page.evaluate(() => {
    // The stack overflows beneath the core, which is left half way through a call.
    const context = window.figure.shadowRoot.querySelector("canvas").getContext("2d");
    context.beginPath = () => context.beginPath() + 1;
    try {
      window.figure.previous();
    } catch (error) {
      return error.name;
    } finally {
      delete context.beginPath;
    }
  });
  assert.equal(thrown, "Fault");
  await page.getByRole("button", { name: "Try again" }).waitFor();
  await assertBystanderWorks(page, 4);
  await press(page, "Try again");
  await page.evaluate(() => window.figure.ready);
  assert.ok((await inkedPixels(page)) > 1000);
});

for (const [place, policy] of [
  ["in a worker", ""],
  ["on the page's own thread", `<meta http-equiv="Content-Security-Policy" content="worker-src 'none'">`],
]) {
  test(`running out of memory ${place} is explained, and both elements work again`, async (t) => {
    const PAGES_IN_12_MB = 192;
    const browser = await launch([`--js-flags=--wasm-max-mem-pages=${PAGES_IN_12_MB}`]);
    t.after(() => browser.close());
    const page = await browser.newPage();
    const uncaught = [];
    page.on("pageerror", (error) => uncaught.push(error.message));
    await page.goto(file(SCRIPT + element('n="5"') + element('n="17" frame="4"'), policy));
    await settle(page);

    assert.equal((await failureOf(page, { n: 65537 })).name, "Fault");
    assert.match(await page.getByRole("alert").textContent(), /not enough memory.*choose something smaller/);
    await assertBystanderWorks(page, 4);
    await change(page, { n: 15 });
    assert.equal(await page.getByRole("alert").count(), 0);
    assert.ok((await inkedPixels(page)) > 1000);
    assert.deepEqual(uncaught, []);
  });
}
