// A seeded random walk of choosing, stepping, Back and reload. After each, the address, the header and the picture agree.

import assert from "node:assert/strict";
import { test } from "node:test";
import { picker } from "../node/random.js";
import { settle, useBrowser } from "./harness.js";

const { open } = useBrowser();
const TURNS = 40;
const BUTTONS = [
  /^(Watch it drawn|Show me why|Try it yourself|Watch the construction)/,
  /^(Construct it with a marked ruler|Use the standard method|\d+ sides)$/,
  /^(Next|Previous) (constructible polygon|polygon that)/,
  /^(Why|Equations|Squaring|Symmetries)$/,
  /^(Edit this construction|Close the editor)$/,
];

/** Each gives what it did, or nothing if that cannot be done here. */
const ACTIONS = {
  async type(page, pick) {
    const n = pick(["5", "6", "7", "13", "15", "17", "23", "pentagon"]);
    await page.locator("#n").fill(n);
    await page.keyboard.press("Enter");
    return n;
  },
  async method(page, pick) {
    if (!(await page.locator("#method").isVisible())) return undefined;
    return page.locator("#method").selectOption(pick(["tower", "classical", "chain", "neusis"]));
  },
  async press(page, pick) {
    const buttons = await page.getByRole("button", { name: pick(BUTTONS), disabled: false }).all();
    const button = pick(buttons);
    if (!button || (await button.evaluate((button) => button.closest("[inert]") !== null))) return undefined;
    const name = await button.evaluate((button) => button.ariaLabel ?? button.textContent);
    await button.click();
    return name;
  },
  async step(page, pick) {
    const key = pick(["ArrowRight", "ArrowRight", "ArrowLeft", "Shift+ArrowRight", "Home", "End"]);
    await page.evaluate(() => (document.activeElement.blur(), scrollTo(0, 0)));
    await page.keyboard.press(key);
    return key;
  },
  async back(page) {
    if (await page.evaluate(() => navigation.currentEntry.index === 0)) return undefined;
    await page.goBack();
    return "";
  },
  async reload(page) {
    await page.reload();
    return "";
  },
};

/** Runs in the page: what the address, the header and the picture each say. */
function accounts() {
  const { figure } = window;
  const shadow = (selector) => figure.shadowRoot.querySelector(selector);
  const isVisible = (node) => node?.checkVisibility() ?? false;
  const query = new URLSearchParams(location.search);
  const isScript = location.hash.length > 1;
  const isRefused = shadow(".player[inert]") !== null;
  const mode = query.get("mode") ?? "watch";
  const last = figure.frameCount - 1;
  const frame = query.get("frame") ?? (mode === "explain" ? "0" : "end");
  const address = {
    isHome: location.search + location.hash === "",
    isEditing: location.hash.endsWith("&edit"),
    n: isScript ? figure.n : Number(query.get("n") ?? 17),
    method: isScript ? "file" : (query.get("method") ?? "tower"),
    mode,
    frame: frame === "end" ? last : Math.min(last, Number(frame)),
    card: Number(query.get("card") ?? 1),
  };
  const header = {
    isHome: isVisible(document.querySelector(".question")),
    isEditing: isVisible(document.querySelector("#editor")),
    n: Number(document.querySelector("#n").value),
    method: document.querySelector("#method").value,
  };
  const player = shadow(".top > .player");
  const drawn = {
    isHome: shadow(".poster") !== null,
    mode: player.matches(".practice") ? "practice" : shadow(".explaining") ? "explain" : "watch",
    card: figure.card,
  };
  if (drawn.mode !== "practice") {
    drawn.n = Number(/(\d+)-gon/.exec(player.querySelector("canvas").ariaLabel)[1]);
    drawn.frame = player.querySelector("[type=range]").valueAsNumber;
  }
  // After a refusal the dimmed picture is that of the polygon before.
  return { address, header, picture: isRefused ? {} : drawn };
}

async function assertAgreement(page, trail) {
  await settle(page);
  await page.evaluate(() => window.figure.pause());
  // The address is amended a moment after the picture.
  for (let tries = 1; ; tries++) {
    const { address, header, picture } = await page.evaluate(accounts);
    try {
      assert.deepEqual({ ...address, ...header }, address, `The header, after ${trail.join(", ")}`);
      assert.deepEqual({ ...address, ...picture }, address, `The picture, after ${trail.join(", ")}`);
      return address;
    } catch (error) {
      if (tries === 40) throw error;
      await page.waitForTimeout(50);
    }
  }
}

for (const seed of [17, 257]) {
  test(`the address, the header and the picture agree all along walk ${seed}`, async (t) => {
    const page = await open(t, "", { reducedMotion: "reduce" });
    const pick = picker(seed);
    const trail = [];
    const taken = new Set();
    let before = await assertAgreement(page, trail);
    while (trail.length < TURNS) {
      const action = pick(["type", "method", "press", "press", "press", "step", "step", "back", "reload"]);
      const done = await ACTIONS[action](page, pick);
      if (done === undefined) continue;
      trail.push(`${action} ${done}`);
      taken.add(action);
      const now = await assertAgreement(page, trail);
      if (action === "reload") assert.deepEqual({ ...now, frame: 0 }, { ...before, frame: 0 }, trail.join(", "));
      before = now;
    }
    assert.equal(taken.size, Object.keys(ACTIONS).length);
  });
}
