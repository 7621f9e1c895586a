// Each thing that a reader or a host can do, on the page's state alone.

import assert from "node:assert/strict";
import { test } from "node:test";
import { address, after, element, load, page, polygon, state } from "./state.js";

const { stepped, called, written } = state;
const query = (show) => state.addressOf(show).query.toString();
const place = ({ picture: { playhead } }) => [playhead.frame, playhead.card, playhead.playing];

test("frame and card follow the picture, and keep their spelling while they name its place", () => {
  const show = load(element({ n: "5", frame: "999" }));
  assert.deepEqual([place(show), show.attributes.frame], [[13, 1, false], "999"]);
  assert.equal(after(show, called("previous")).attributes.frame, "12");
  assert.equal(after(show, called("previous"), called("next")).attributes.frame, "end");
  assert.equal(load(element({ frame: "0", card: "9" })).attributes.card, "3");
});

test("a seek takes effect at once, and a frame alone resets the card", () => {
  const show = load(element({ card: "2", frame: "0" }));
  assert.deepEqual(place(show), [0, 2, false]);
  const sought = after(show, written("frame", "0"));
  assert.deepEqual([place(sought), sought.attempt, sought.attributes.card], [[0, 1, false], show.attempt, undefined]);
  assert.deepEqual(place(after(show, written("n", "5"), written("frame", "0"), load)), [0, 1, false]);
});

test("explaining goes through the cards, and an excerpt confines every step", () => {
  const explained = page("n=5&mode=explain");
  const next = stepped(state.next);
  assert.deepEqual(place(after(explained, next, next, next)), [1, 1, false]);
  assert.deepEqual(place(after(explained, next, next, next, stepped(state.previous))), [0, 3, false]);
  assert.equal(after(explained, called("play")), explained);
  const excerpt = page("n=17&from=4&to=8");
  for (const step of [state.toStart, state.previousChapter, state.jump(1), state.scrub(0)])
    assert.equal(place(after(excerpt, stepped(state.toStart), stepped(step)))[0], 4);
  for (const step of [state.next, state.nextChapter, state.toEnd])
    assert.equal(place(after(excerpt, stepped(step)))[0], 8);
});

test("End and Home reach the last and the first card of a polygon that has one frame", () => {
  const end = after(page("n=7"), stepped(state.toEnd));
  assert.deepEqual([place(end)[1], place(after(end, stepped(state.toStart)))[1]], [3, 1]);
});

test("calls wait for the picture, and the old picture overwrites nothing meanwhile", () => {
  const playing = after(load(element({ n: "5", frame: "2" })), called("play"));
  const waiting = after(playing, written("n", "6"), written("frame", "1"), called("next"));
  const later = after(waiting, stepped(state.advanceTo(9, true)));
  assert.deepEqual([later.attributes.frame, state.sidesAsked(later)], ["1", 6]);
  assert.deepEqual(place(load(later)), [2, 1, false]);
});

test("it plays on through a change of view, but not into another polygon or mode", () => {
  const playing = after(load(element({ n: "5", frame: "2" })), called("play"));
  const changed = (name, value) => after(playing, written(name, value), stepped(state.advanceTo(5, true)), load);
  assert.deepEqual(
    [place(changed("view", "construction")), changed("view", "roots").attributes.frame],
    [[5, 1, true], "5"],
  );
  assert.deepEqual([place(changed("n", "6"))[2], place(changed("mode", "practice"))[2]], [false, false]);
});

test("autoplay starts each new picture, unless the reader asks for reduced motion", () => {
  const show = element({ autoplay: "" });
  assert.deepEqual([state.callsDue(show, true, true), state.callsDue(show, true, false)], [["play"], []]);
  assert.equal(place(after(show, load, called("pause"), written("speed", "2"), load))[2], false);
});

test("autoplay that is set beside a faulty attribute starts once that is mended", () => {
  const refused = after(load(element({ n: "5" })), written("autoplay", ""), written("n", "banana"), load);
  assert.equal(place(after(refused, written("n", "5"), load))[2], true);
});

test("a refusal keeps the last good picture, and any change tries again", () => {
  const refused = after(load(element({ n: "5", frame: "3" })), written("frame", "soon"), load);
  assert.deepEqual([refused.loading.stage, place(refused)[0]], ["refused", 3]);
  const mended = after(refused, written("frame", "4"));
  assert.deepEqual([mended.loading.stage, place(load(mended))[0]], ["computing", 4]);
});

test("after the core is replaced a bystander recovers where it was, and plays on", () => {
  const recovering = after(load(element({ frame: "3" })), called("play"), state.restarted);
  assert.deepEqual([recovering.loading.stage, recovering.picture], ["recovering", undefined]);
  assert.deepEqual(place(after(recovering, state.restarted, load)), [5, 1, true]);
});

test("the element that met a fault stops, whichever it hears of first, until it is asked again", () => {
  const stop = state.stopped(new Error("Fault"));
  for (const order of [
    [stop, state.restarted],
    [state.restarted, stop],
    [state.restarted, load, stop],
  ]) {
    const show = after(element({ n: "5" }), ...order, state.completed, load);
    assert.equal(show.loading.stage, "stopped");
    for (const again of [state.retried, written("n", "6")])
      assert.equal(after(show, again, load).loading.stage, "ready");
  }
});

test("an element out of the document loads nothing until it is back", () => {
  const absent = after(load(element({ frame: "3" })), state.removed, written("n", "5"), state.restarted);
  assert.deepEqual([absent.loading.stage, absent.picture], ["absent", undefined]);
  assert.equal(place(after(absent, state.connected, load))[0], 3);
});

test("any step leaves the first screen as a new entry of the history, and the theme does not", () => {
  const home = page();
  for (const step of [state.toggle(), state.previous, state.toStart]) {
    const left = after(home, stepped(step));
    assert.deepEqual([left.isHome, left.attributes.n, state.isNewEntry(home, left)], [false, "17", true]);
    assert.equal(state.isNewEntry(left, after(left, stepped(state.toEnd))), false);
  }
  const dark = after(home, state.adjust({ theme: "dark" }), load);
  assert.deepEqual([dark.isHome, query(dark), state.isNewEntry(home, dark)], [true, "theme=dark", false]);
});

test("the n on show opens from the first screen, and elsewhere keeps its frame", () => {
  const enter = [state.typeSides("17"), state.acceptEntry(polygon(17)), load];
  assert.equal(query(after(page(), ...enter)), "n=17");
  const kept = after(page("n=17&frame=8"), ...enter);
  assert.deepEqual([query(kept), kept.entry], ["n=17&frame=8", undefined]);
});

test("typing outlasts loading and playing, and its refusal does not outlast a step or a choice", () => {
  const typing = after(page("n=5&frame=0"), called("play"), state.typeSides("ban"));
  assert.equal(after(typing, stepped(state.advanceTo(3, true)), state.renewed, load).entry.text, "ban");
  const refused = after(typing, state.refuseEntry("No."));
  assert.equal(after(refused, stepped(state.advanceTo(3, true))).entry.problem, "No.");
  for (const onward of [stepped(state.next), state.dropEntry, state.explainWhole, state.choosePolygon(polygon(6))])
    assert.equal(after(refused, onward).entry, undefined);
});

test("the marked ruler stays in hand only where it is of use, or while she goes from neighbour to neighbour", () => {
  const seven = after(page("n=7"), state.takeUpRuler, load);
  assert.deepEqual(place(seven), [1, 1, true]);
  const methods = [5, 11, 13, 23].map((n) => state.textOf(after(seven, state.choosePolygon(polygon(n))), "method"));
  assert.deepEqual(methods, ["tower", "neusis", "neusis", "tower"]);
  assert.equal(query(after(seven, state.chooseNeighbour(6))), "n=6&method=neusis");
});

test("a chain that cannot be drawn changes the method, and says so until she moves on", () => {
  const along = page("n=15&frame=10&method=chain");
  const followed = after(along, state.chooseChain([29, 19], true), load);
  assert.deepEqual([query(followed), followed.notice], ["n=15&method=chain&chain=29%2C19&frame=10", undefined]);
  const left = after(along, state.chooseChain([19, 7], false), load);
  assert.deepEqual([query(left), left.notice], ["n=15&chain=19%2C7", "chainNotFollowed"]);
  for (const onward of [state.closeNotice, stepped(state.previous), state.goHome])
    assert.equal(after(left, onward).notice, undefined);
});

test("Back stops the playing, frees the camera and keeps the theme", () => {
  const playing = after(page("n=17&frame=3"), state.adjust({ theme: "dark" }), load, called("play"));
  const back = after(playing, state.visited(address("n=17&frame=1&theme=light"), "dark"), load);
  assert.deepEqual([place(back), back.visit, back.attributes.theme], [[1, 1, false], playing.visit + 1, "dark"]);
});

test("the editor gives back what was on show, unless she has typed", () => {
  const opened = after(page("n=17&method=classical&frame=8"), state.editWhatIsShown("n = 17"), load);
  assert.deepEqual([query(opened), state.addressOf(opened).isEditing], ["frame=8", true]);
  assert.equal(query(after(opened, state.closeEditor)), "n=17&method=classical&frame=8");
  const typed = after(opened, state.scriptWritten("n = 5"), load, state.closeEditor);
  assert.deepEqual([typed.script, typed.editing, state.sidesAsked(typed)], ["n = 5", undefined, 5]);
  assert.equal(query(after(typed, state.chooseMethod("classical"))), "n=5&method=classical");
});

test("a renderer may change the store, and no renderer is given an older value after a newer", () => {
  const store = new state.Store();
  const seen = [];
  const select = (show) => [show.attributes.n];
  store.watch(select, (show) => show.attributes.n === "5" && store.change(written("n", "6")));
  store.watch(select, (show, before) => seen.push([before.attributes.n, show.attributes.n]));
  for (const change of [written("n", "5"), written("speed", "2"), written("n", "7")]) store.change(change);
  assert.deepEqual(seen, [
    [undefined, undefined],
    [undefined, "6"],
    ["6", "7"],
  ]);
});
