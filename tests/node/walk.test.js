// A seeded random walk over the transitions, with loads that finish late. tests/browser/walk.test.js takes a short one
// on the real page.

import assert from "node:assert/strict";
import { test } from "node:test";
import { picker } from "./random.js";
import { POLYGONS, after, load, page, polygon, state } from "./state.js";

const STEPS = ["next", "previous", "nextChapter", "previousChapter", "toStart", "toEnd", "pause"];
const PLAIN = [
  ...["takeUpRuler", "watchFromHere", "watchAnswer", "explainWhole", "practise", "practiseWhole", "goHome"],
  ...["toggleAlgebra", "toggleSteps", "closeEditor", "restarted", "renewed"],
];

function anyTransition(pick, show) {
  const makers = [
    () => state.stepped(state[pick(STEPS)]),
    () => state.stepped(state[pick(STEPS)]),
    () => state.called(pick(["play", "next", "previous"])),
    () => state.stepped((at, reel) => (at.playing ? state.advanceTo(state.following(reel, at.frame), true)() : at)),
    () => state.choosePolygon(polygon(pick(POLYGONS))),
    () => state.acceptEntry(polygon(pick(POLYGONS))),
    () => state.chooseMethod(pick(["tower", "chain", "neusis"])),
    () => state.chooseView(pick(["construction periods", "construction tower"])),
    () => state.adjust(pick([{ theme: "dark" }, { speed: "2" }, { modulus: "2n" }])),
    () =>
      state.written(
        ...pick([
          ["frame", "3"],
          ["frame", "end"],
          ["card", "2"],
          ["to", "6"],
        ]),
      ),
    () => pick([state.showScript("n = 6"), state.editScript("n = 5"), state.explainFrom(0)]),
    () => state.editWhatIsShown(`n = ${state.sidesAsked(show)}`),
    () => state[pick(PLAIN)],
  ];
  return pick(makers)();
}

/** All that a reload must give back. */
function appearance(show) {
  const { n, playhead, reel } = show.picture;
  const texts = ["method", "mode", "view", "speed", "modulus"].map((name) => state.textOf(show, name));
  const { frame, card } = playhead;
  return [n, frame, card, reel.subject, reel.first, reel.last, show.isHome, show.editing !== undefined, ...texts];
}

test("wherever she has been, the address gives back what is on show, and Back what was", () => {
  const reached = new Set();
  for (let seed = 1; seed <= 200; seed++) {
    const pick = picker(seed);
    let show = page();
    const history = [];
    for (let turn = 0; turn < 60; turn++) {
      const where = `seed ${seed}, turn ${turn}`;
      if (history.length > 0 && pick([0, 1, 2, 3, 4, 5]) === 0) {
        const entry = history.pop();
        show = after(show, state.visited(entry.address, show.attributes.theme), load);
        if (entry.appearance) assert.deepEqual(appearance(show), entry.appearance, where);
        assert.equal(show.picture.playhead.playing, false, where);
      } else {
        const before = show;
        show = after(show, anyTransition(pick, show));
        const left = state.isDrawn(before) ? appearance(before) : undefined;
        if (state.isNewEntry(before, show)) history.push({ address: state.addressOf(before), appearance: left });
        else assert.equal(show.isHome, before.isHome, where);
        if (pick([0, 1, 2]) === 0) continue;
        show = after(show, load);
      }
      assert.equal(show.loading.stage, "ready", where);
      assert.equal(state.sidesAsked(show), show.picture.n, where);
      const { query, ...fragment } = state.addressOf(show);
      assert.deepEqual(appearance(page(query, fragment)), appearance(show), `${where}: ${query}`);
      reached.add([state.modeOf(show), show.isHome, show.script !== undefined, show.picture.playhead.playing].join());
    }
  }
  assert.ok(reached.size >= 9, [...reached].join("; "));
});
