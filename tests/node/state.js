// The page's state, compiled for Node, and a stand-in for the core that gives each polygon its frames.

import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const FILES = ["address", "attributes", "choices", "loading", "playhead", "show", "stepping", "store"];
const { outputFiles } = await build({
  stdin: {
    contents: FILES.map((name) => `export * from "./${name}";`).join(""),
    resolveDir: fileURLToPath(new URL("../../www/state", import.meta.url)),
  },
  bundle: true,
  format: "esm",
  write: false,
});
export const state = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

/** The highest degree on the way to each polygon. */
const DEGREES = { 5: 2, 6: 2, 7: 3, 11: 5, 13: 3, 15: 2, 17: 2, 23: 11, 24: 2 };
export const POLYGONS = Object.keys(DEGREES).map(Number);
export const polygon = (n) => ({ n, highestDegree: DEGREES[n] });

function frozen(value) {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

/** Each transition is given a value that it cannot change. */
export const after = (show, ...transitions) => transitions.reduce((show, change) => change(frozen(show)), show);

/** A polygon has 2n + 4 frames in chapters of five, or one if its tools fall short. Frame 0 has three cards. */
function reelOf(show, n) {
  const text = (name) => state.textOf(show, name);
  const reach = text("method") === "neusis" ? 5 : 2;
  const count = show.script !== undefined || DEGREES[n] <= reach ? 2 * n + 4 : 1;
  const [first, last] = ["from", "to"].map((name) => Math.min(state.frameIn(text(name)), count - 1));
  return {
    subject: show.script ?? `${n} ${text("method")}`,
    count,
    chapters: Array.from({ length: Math.ceil(count / 5) }, (_, i) => 5 * i),
    first,
    last,
    speed: 1,
    isPaced: state.modeOf(show) === "explain" || count === 1,
    cardsOf: (frame) => (frame === 0 ? 3 : 1),
  };
}

/** What the loader does, as one transition. */
export function load(show) {
  if (!state.isWaiting(show.loading)) return show;
  const typedAs = show.script === undefined ? state.textOf(show, "n") : undefined;
  const n = Number(typedAs ?? /\d+/.exec(show.script));
  if (!(n in DEGREES) || !state.placeAsked(show)) return state.refused(new Error("Refused"))(show);
  const reel = reelOf(show, n);
  const isNew = reel.subject !== show.picture?.reel.subject;
  const calls = state.callsDue(show, isNew, true).map((call) => state.called(call));
  return after(show, state.arrived({ n, typedAs, reel, isNew }), ...calls, state.completed);
}

export const address = (query, rest) => ({ query: new URLSearchParams(query), ...rest });

/** The full page at an address. */
export const page = (query = "", rest = {}) =>
  after(state.BLANK, state.connected, state.visited(address(query, rest), undefined), load);

/** An element with these attributes, in a document and not yet loaded. */
export const element = (attributes) =>
  after(state.BLANK, ...Object.entries(attributes).map((entry) => state.written(...entry)), state.connected);
