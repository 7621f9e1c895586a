/** Transitions for what the reader chooses. */

import { DEFAULTS, PAGE_DEFAULTS, hasSource, methodOf, standsAlone, textOf } from "./attributes";
import type { Asked, Attributes } from "./attributes";
import { pause } from "./playhead";
import { asking, isWaiting, namingPolygon, reloading, sidesAsked, type Show, type Transition } from "./show";
import { called } from "./stepping";

/** These mean nothing in another construction. */
const NO_PLACE: Attributes = { frame: undefined, card: undefined, from: undefined, to: undefined };
const NO_POLYGON: Attributes = { n: undefined, method: undefined, chain: undefined, src: undefined };

/** Every way of going somewhere else ends here, so this is the one list of what the reader leaves behind. */
export function departure(show: Show, asked: Asked, isHome = false): Show {
  const { script } = asked;
  const { picture, loading } = show;
  const left: Show = {
    ...show,
    attributes: isHome ? asked.attributes : namingPolygon(asked),
    script,
    picture: picture && { ...picture, playhead: pause(picture.playhead, picture.reel) },
    loading: isWaiting(loading) ? { ...loading, calls: [] } : loading,
    visit: show.visit + 1,
    listsSteps: show.listsSteps && !isHome,
    notice: undefined,
    isHome,
    editing: script === undefined ? undefined : show.editing,
    entry: undefined,
  };
  return reloading(left, ["frame", "card"]);
}

function goTo(show: Show, changes: Attributes, asked: Asked = show): Show {
  return departure(show, { script: asked.script, attributes: { ...asked.attributes, ...changes } });
}

/** From a script or an exercise, back to watching one of our own constructions. */
function watchingOurOwn(asked: Asked): Asked {
  if (!standsAlone(asked)) return asked;
  const attributes = { ...asked.attributes, src: undefined, mode: undefined, view: PAGE_DEFAULTS.view };
  return { attributes, script: undefined };
}

const withoutSource = (asked: Asked): Asked => (hasSource(asked) ? watchingOurOwn(asked) : asked);

// Polygons and methods

export interface Polygon {
  readonly n: number;
  /** Of the equations on the way to it. */
  readonly highestDegree: number;
}

/** It keeps the mode and the method. But the marked ruler is put down where it is not needed, or cannot help. */
export function choosePolygon({ n, highestDegree }: Polygon): Transition {
  return (show) => {
    const isRulerOfUse = highestDegree === 3 || highestDegree === 5;
    const dropsRuler = methodOf(show) === "neusis" && !isRulerOfUse;
    const method = dropsRuler ? undefined : show.attributes.method;
    return goTo(show, { ...NO_PLACE, n: String(n), method, chain: undefined }, withoutSource(show));
  };
}

/** The next or the previous polygon that the present method reaches. */
export function chooseNeighbour(n: number): Transition {
  return (show) => goTo(show, { ...NO_PLACE, n: String(n), chain: undefined }, withoutSource(show));
}

export function chooseMethod(method: string): Transition {
  return (show) => goTo(show, { ...NO_PLACE, n: String(sidesAsked(show)), method }, withoutSource(show));
}

export const takeUpRuler: Transition = (show) =>
  called("play")(goTo(show, { ...NO_PLACE, method: "neusis", frame: "0" }));

/** Only a chain that starts with −1 can be constructed along. For another, the reader is told why the method changes. */
export function chooseChain(roots: readonly number[], startsWithMinusOne: boolean): Transition {
  return (show) => {
    const chain = roots.join(",");
    if (startsWithMinusOne || methodOf(show) !== "chain") return asking(show, { chain });
    return { ...goTo(show, { ...NO_PLACE, chain, method: undefined }), notice: "chainNotFollowed" };
  };
}

// Modes

/** Plays from the present frame, beside the same views. */
export const watchFromHere: Transition = (show) => {
  const frame = String(show.picture?.playhead.frame ?? 0);
  const view = textOf(show, "view");
  // Explaining shows the cards whether or not they were asked for.
  const withCards = /periods/i.test(view) ? view : view.replace(/^(construction)?/i, "$& periods ").trim();
  return called("play")(goTo(show, { mode: undefined, view: withCards, frame, card: undefined }));
};

export const watchInstead: Transition = (show) => goTo(show, { mode: undefined });

/** From an exercise to its answer, with the page's tabs if it is one of our own. */
export const watchAnswer: Transition = (show) =>
  hasSource(show) ? watchInstead(show) : departure(show, watchingOurOwn(show));

export function explainFrom(frame: number): Transition {
  return (show) => goTo(show, { mode: "explain", frame: String(frame), card: undefined });
}

export const explainWhole: Transition = (show) => goTo(show, { ...NO_PLACE, mode: "explain" }, watchingOurOwn(show));

export function explainPolygon(n: number): Transition {
  return (show) => goTo(show, { ...NO_PLACE, ...NO_POLYGON, n: String(n), mode: "explain" });
}

/** The exercise runs between the same frames as the picture did. */
export const practise: Transition = (show) => ({
  ...goTo(show, { mode: "practice", view: "construction", card: undefined }),
  editing: undefined,
});

export const practiseWhole: Transition = (show) => goTo(show, { ...NO_PLACE, mode: "practice", view: "construction" });

// The ways in from the first screen

export const watchSeventeen: Transition = (show) => called("play")(goTo(show, { n: DEFAULTS.n, frame: "0" }));

export function practisePolygon(n: number): Transition {
  return (show) => goTo(show, { n: String(n), mode: "practice", view: "construction" });
}

export const goHome: Transition = (show) => {
  const attributes = { ...PAGE_DEFAULTS, theme: show.attributes.theme };
  return departure(show, { attributes, script: undefined }, true);
};

// What stands beside the picture

/** For a speed, a modulus, a formula or a theme: the reader stays where she is. */
export function adjust(changes: Attributes): Transition {
  return (show) => asking(show, changes);
}

export function chooseView(view: string): Transition {
  return (show) => asking({ ...show, listsSteps: false, notice: undefined }, { view });
}

/** An author's construction has its views only when they are asked for. They stand where the editor does. */
export const toggleAlgebra: Transition = (show) => {
  if (textOf(show, "view") !== "construction") return asking(show, { view: "construction" });
  return asking({ ...show, editing: undefined }, { view: "construction tower" });
};

export const toggleSteps: Transition = (show) => ({ ...show, listsSteps: !show.listsSteps });

export const closeNotice: Transition = (show) => ({ ...show, notice: undefined });

// The field for n

export function typeSides(text: string): Transition {
  return (show) => ({ ...show, entry: { text } });
}

export function refuseEntry(problem: string): Transition {
  return (show) => ({ ...show, entry: show.entry && { ...show.entry, problem } });
}

export const dropEntry: Transition = (show) => (show.entry ? { ...show, entry: undefined } : show);

/** The polygon that is open already stays at its frame. The first screen only pictures its own. */
export function acceptEntry(polygon: Polygon): Transition {
  return (show) => (polygon.n === sidesAsked(show) && !show.isHome ? dropEntry(show) : choosePolygon(polygon)(show));
}

// Scripts and files

/** Shows a script in place of whatever was on show. An editor that is open stays so. */
export function showScript(script: string, frame = "end"): Transition {
  return (show) => {
    const changes = { ...NO_POLYGON, ...NO_PLACE, mode: undefined, view: "construction", frame };
    return { ...goTo(show, changes, { ...show, script }), editing: show.editing && {} };
  };
}

/** For a file that holds one of our own constructions. */
export function showCompiled(n: number, method: string, chain: string): Transition {
  return (show) => goTo(show, { ...NO_PLACE, n: String(n), method, chain, frame: "0" }, watchingOurOwn(show));
}

export function editScript(script: string): Transition {
  return (show) => ({ ...showScript(script)(show), editing: {} });
}

/** `written` is a script of what is on show. The picture keeps its frame. */
export function editWhatIsShown(written: string): Transition {
  return (show) => {
    const { picture, attributes, script } = show;
    const isInside = picture && picture.playhead.frame < picture.reel.count - 1;
    const shown = showScript(written, isInside ? String(picture.playhead.frame) : "end")(show);
    return { ...shown, editing: { original: { asked: { attributes, script }, written } } };
  };
}

/** If she changed nothing, the figure goes back to what it was, with its method and its views. */
export const closeEditor: Transition = (show) => {
  const original = show.editing?.original;
  const closed = { ...show, editing: undefined };
  if (!original || original.written !== show.script) return closed;
  return goTo(closed, { theme: show.attributes.theme }, original.asked);
};
