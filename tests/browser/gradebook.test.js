// The reader's work: kept, restored, and reported by SPLICE and SCORM.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { check } from "../../dist/cyclotome.mjs";
import { SCRIPT, document, element, pageUrl, plane, press, saved, settle, useBrowser } from "./harness.js";
import { SAVED } from "./saved.js";
import { dist, serve } from "./servers.js";

const { blank, host, open } = useBrowser();
const [O, P, Q] = [0, 1, -1].map((x) => [x, 0]);
const HEXAGON = "n = 6\nP1 = Intersect(Circle(P0, O), unit, upper)";
const count = (frame) => frame.locator(".count").textContent();
const words = (frame) => frame.locator(".practice .words").textContent();
const waitForMoves = (frame, moves) => frame.getByText(`Your moves: ${moves}`).waitFor();

async function draw(frame, tool, ...places) {
  await press(frame, tool);
  for (const place of places.map(await plane(frame))) await (frame.page?.() ?? frame).mouse.click(...place);
}

test("work is a script with its hints, and setting it is judged as if she had drawn it", async (t) => {
  const page = await host(t, SCRIPT + element('n="6" mode="practice"'));
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["workchange", "solved", "error"])
      window.figure.addEventListener(type, (event) => window.heard.push([type, event.detail?.score]));
  });
  await press(page, "Hint");
  await draw(page, "Straightedge", O, P);
  await draw(page, "Compass", P, O);
  const work = await page.evaluate(() => window.figure.work);
  assert.match(work, /\/\/ Hint before move 1: the tool and the reason/);
  assert.equal(JSON.parse(await check(work, { format: "json" })).gives_polygon, true);
  const set = (work) => page.evaluate((work) => ((window.figure.work = work), window.heard.splice(0)), work);
  const changes = [0, 0, 1].map((score) => ["workchange", score]);
  assert.deepEqual(await set(""), [...changes, ["solved", undefined]]);
  assert.match(await count(page), /Your moves: 0/);
  assert.deepEqual(await set(work), [["solved", undefined]]);
  assert.deepEqual(await set("n = 6\n<b>Circle("), [["error", undefined]]);
  assert.equal(await page.evaluate(() => window.figure.work), work);
});

test("on the full page her work outlives the tab, and her teacher steps through it", async (t) => {
  const first = await open(t, "n=3&mode=practice", { permissions: ["clipboard-read", "clipboard-write"] });
  await draw(first, "Straightedge", O, P);
  const page = await first.context().newPage();
  await first.close();
  await page.goto(pageUrl("n=3&mode=practice"));
  await waitForMoves(page, 1);
  await draw(page, "Compass", Q, O);
  await press(page, "Copy a link to my work");
  const teacher = await blank(t);
  await teacher.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await settle(teacher);
  await teacher.evaluate(() => (window.figure.frame = 1));
  assert.match(await teacher.locator(".caption .words").first().textContent(), /line through/);
  await teacher.keyboard.press("ArrowRight");
  assert.match(await teacher.locator(".caption .words").first().textContent(), /arc about|circle about/);
});

/** A course page on another origin. It answers with `state`, unless that is missing. */
async function course(t, query, state) {
  const tool = await serve(t, { "/index.html": dist("index.html") });
  const script = `<script>
    window.heard = [];
    addEventListener("message", ({ data, source }) => {
      heard.push(data);
      if (data.subject === "lti.frameResize") document.querySelector("iframe").height = data.height;
      const state = ${JSON.stringify(state)};
      if (data.subject === "SPLICE.getState" && state !== undefined)
        source.postMessage({ subject: "SPLICE.getState.response", message_id: data.message_id, state }, "*");
    });</script>`;
  const body = `${script}<iframe src="${tool}/index.html?${query}" width="900" height="150" style="border:0"></iframe><iframe srcdoc="other"></iframe>`;
  const page = await blank(t, { viewport: { width: 1000, height: 1000 } });
  await page.goto(await serve(t, { "/": document(body) }));
  const frame = page.frames()[1];
  await settle(frame);
  const heard = (subject) => page.evaluate((subject) => window.heard.filter((it) => it.subject === subject), subject);
  const reports = async (least) => {
    await page.waitForFunction((least) => window.heard.filter((it) => "score" in it).length >= least, least);
    return heard("SPLICE.reportScoreAndState");
  };
  const sized = () => page.waitForFunction(() => window.document.querySelector("iframe").height > 500);
  return { page, frame, heard, reports, sized };
}

test("with report, an iframe sizes itself and reports each move, though its parent never answers", async (t) => {
  const { page, frame, heard, reports, sized } = await course(t, "n=3&mode=practice&embed&report");
  await sized();
  const [{ message_id }] = await heard("SPLICE.getState");
  const forged = { subject: "SPLICE.getState.response", message_id, state: "n = 3\nLine(O, P0)" };
  await page.frames()[2].evaluate((forged) => parent.frames[0].postMessage(forged, "*"), forged);
  await draw(frame, "Straightedge", O, P);
  await draw(frame, "Compass", Q, O);
  const sent = await reports(2);
  assert.deepEqual([sent[0].score, sent[1].score], [0, 1]);
  assert.ok(await frame.evaluate(() => window.document.documentElement.scrollHeight <= innerHeight));
  const again = await course(t, "n=3&mode=practice&embed&report", sent[1].state);
  await again.frame.getByText("Solved in 2 moves").waitFor();
  assert.deepEqual(await again.heard("SPLICE.reportScoreAndState"), []);
});

test("without report it posts nothing", async (t) => {
  const { page, frame } = await course(t, "n=6&mode=practice&embed", HEXAGON);
  await page.evaluate(() => (window.document.querySelector("iframe").height = 700));
  await draw(frame, "Straightedge", O, P);
  await waitForMoves(frame, 1);
  assert.deepEqual(await page.evaluate(() => window.heard), []);
});

test("damaged state is reported, and not overwritten before she moves", async (t) => {
  for (const state of [{ work: "n = 6\nCircle(P0," }, { work: 7 }, "n = 5\nLine(O, P0)"]) {
    const { frame, reports, sized } = await course(t, "n=6&mode=practice&embed&report", state);
    await frame.getByText("The saved work cannot be opened").waitFor();
    await sized();
    await press(frame, "Hint");
    await draw(frame, "Compass", P, O);
    assert.deepEqual(
      (await reports(1)).map((report) => report.score),
      [1],
    );
  }
});

const RUNTIME = readFileSync(new URL("../../node_modules/scorm-again/dist/scorm12.min.js", import.meta.url), "utf8");

/** Gives the function that launches the package for an exercise, with what the system has stored. */
async function uploaded(t, query) {
  const teacher = await open(t, query);
  await press(teacher, "Share");
  const files = unzipSync(await saved(teacher, "SCORM package"));
  const start = await teacher.evaluate((text) => {
    const manifest = new DOMParser().parseFromString(text, "text/xml");
    return manifest.querySelector("parsererror") ?? manifest.querySelector("resource").getAttribute("href");
  }, strFromU8(files["imsmanifest.xml"]));
  const origin = await serve(t, {
    "/": document(`<script>${RUNTIME}</script>`),
    "/sco.html": Buffer.from(files[start]),
  });
  return async (cmi = {}) => {
    const page = await blank(t);
    await page.goto(origin);
    const launched = page.waitForEvent("framenavigated", (frame) => frame.url().endsWith("sco.html"));
    await page.evaluate((cmi) => {
      window.API = new window.Scorm12API({ logLevel: 5 });
      window.API.loadFromJSON({ cmi }, "");
      const frame = Object.assign(window.document.createElement("iframe"), {
        src: "sco.html",
        width: 1000,
        height: 760,
      });
      window.document.body.append(frame);
    }, cmi);
    const frame = await launched;
    await frame.waitForLoadState();
    await settle(frame);
    const leave = () =>
      page.evaluate(() => {
        window.document.querySelector("iframe").remove();
        const { core, suspend_data } = window.API.renderCommitCMI(false).cmi;
        const { lesson_status, score, exit } = core;
        return { isFinished: window.API.isTerminated(), exit, cmi: { suspend_data, core: { lesson_status, score } } };
      });
    return { frame, leave };
  };
}

test("a SCORM package is half solved, left, resumed, finished and reviewed", async (t) => {
  const launch = await uploaded(t, "n=3&mode=practice");
  const first = await launch();
  await draw(first.frame, "Straightedge", O, P);
  const half = await first.leave();
  assert.deepEqual([half.isFinished, half.exit], [true, "suspend"]);
  assert.deepEqual([half.cmi.core.lesson_status, half.cmi.core.score.raw], ["incomplete", "0"]);
  const second = await launch(half.cmi);
  await waitForMoves(second.frame, 1);
  await draw(second.frame, "Compass", Q, O);
  const { cmi } = await second.leave();
  assert.deepEqual([cmi.core.lesson_status, cmi.core.score.raw], ["passed", "100"]);
  const review = await launch({ ...cmi, core: { ...cmi.core, lesson_mode: "review" } });
  await review.frame.evaluate(() => (window.figure.frame = 1));
  assert.match(await review.frame.locator(".caption .words").first().textContent(), /line through/);
  assert.deepEqual((await review.leave()).cmi, cmi);

  const cut = { ...cmi, suspend_data: cmi.suspend_data.slice(0, 40) };
  const damaged = await launch(cut);
  await damaged.frame.getByText("The saved work cannot be opened").waitFor();
  assert.deepEqual((await damaged.leave()).cmi, cut);
});

test("an author's exercise is packaged, and work that outgrows the room is not cut short in silence", async (t) => {
  const launch = await uploaded(t, `mode=practice#${new URLSearchParams({ script: HEXAGON })}`);
  const { frame, leave } = await launch();
  await draw(frame, "Straightedge", O, P);
  let seed = 1;
  const hint = () => `// Hint before move ${(seed = (seed * 48271) % 2147483647) % 60000}: the whole move\n`;
  await frame.evaluate((hints) => (window.figure.work += hints), Array.from({ length: 2500 }, hint).join(""));
  await draw(frame, "Compass", P, O);
  assert.match(await frame.locator(".warning").textContent(), /no room for your latest moves/);
  const { cmi } = await leave();
  assert.equal(cmi.core.score.raw, "100");
  const again = await launch(cmi);
  await waitForMoves(again.frame, 1);
  assert.doesNotMatch(await words(again.frame), /cannot be opened/);
});

test("the states that an earlier release left in gradebooks are resumed", async (t) => {
  const { address, moves, scorm, splice } = SAVED.gradebook;
  const launch = await uploaded(t, address);
  for (const { frame } of [await launch({ suspend_data: scorm }), await course(t, `${address}&embed&report`, splice)]) {
    await waitForMoves(frame, moves);
    assert.equal(await frame.evaluate(() => window.figure.work), splice.work);
  }
});
