/** Keeps the element's attributes and script and the address the same, so that links and Back work. */

import { ATTRIBUTES, DEFAULTS, defaultsOfMode, standsAlone, type Attribute } from "../element/settings";
import type { PolygonConstruction } from "../element/element";
import { hasSource, inlineText } from "../element/source";
import { currentQuery } from "./query";
import { EDITING, applyFragment, fragmentOf, holdsScript, putScript } from "./script";

/** Changing one of these is a new entry in the history. Anything else amends the present one. */
const LANDMARKS: Attribute[] = ["n", "method", "chain", "src", "mode", "view", "modulus"];
/** Browsers limit how often the address may change, and playing changes the frame all the time. */
const SETTLE_MILLISECONDS = 350;

/** In characters. Some browsers drop a longer address with no word, and reloading would bring back an earlier script. */
const LONGEST_FRAGMENT = 500_000;

type Defaults = Partial<Record<Attribute, string>>;

/** Where the full page starts otherwise than the element does. */
export const PAGE_DEFAULTS: Defaults = { view: "construction periods", modulus: "n" };

export function applyAddress(element: PolygonConstruction, defaults = PAGE_DEFAULTS): void {
  const query = currentQuery();
  for (const name of ATTRIBUTES) {
    const value = query.get(name) ?? defaults[name];
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  applyFragment(element);
  if (standsAlone(element) && !query.has("view")) element.removeAttribute("view");
}

/** Goes back from a script or an exercise to watching one of our own constructions. */
export function leaveScript(element: Element): void {
  if (!standsAlone(element)) return;
  putScript(element, undefined);
  for (const name of [EDITING, "src", "mode"]) element.removeAttribute(name);
  element.setAttribute("view", PAGE_DEFAULTS.view ?? "");
}

/** Shows another polygon, in the same mode and by the same method. */
export function choosePolygon(element: Element, n: number): void {
  if (hasSource(element)) leaveScript(element);
  element.setAttribute("n", String(n));
  for (const name of ["chain", "frame", "card", "from", "to"]) element.removeAttribute(name);
}

/** `query` with the element's attributes in it. Those that its reader would assume are left out. */
export function queryOf(element: Element, query = new URLSearchParams(), assumed = PAGE_DEFAULTS): URLSearchParams {
  const defaults: Defaults = { ...DEFAULTS, ...assumed, ...defaultsOfMode(element), n: undefined };
  for (const name of ATTRIBUTES) {
    const value = element.getAttribute(name);
    if (value === null || value === defaults[name]) query.delete(name);
    else query.set(name, value);
  }
  return query;
}

export function keepAddress(element: PolygonConstruction): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The query for the state before the latest change. */
  let last = queryOf(element, currentQuery());
  /** Packing it at every frame would be slow. */
  let known: { text?: string; fragment: string } = { fragment: "" };
  const fragment = (): string => {
    const text = inlineText(element);
    if (text !== known.text) known = { text, fragment: fragmentOf(text) };
    if (known.fragment.length > LONGEST_FRAGMENT) return "#packed=";
    return known.fragment + (element.hasAttribute(EDITING) ? "&edit" : "");
  };
  /** Typing does not change this, and starting from another text does. */
  const script = (): string => [hasSource(element), element.getAttribute(EDITING)].join();
  let [lastFragment, lastScript] = [fragment(), script()];
  const write = (how: "pushState" | "replaceState"): void => {
    clearTimeout(timer);
    timer = undefined;
    try {
      const [query, foreign] = [last.toString(), holdsScript(location.hash) ? "" : location.hash];
      history[how](null, "", `${query ? `?${query}` : location.pathname}${lastFragment || foreign}`);
    } catch {
      // A sandboxed frame has no history to keep.
    }
  };
  const observer = new MutationObserver(() => {
    const query = queryOf(element, currentQuery());
    const isLandmark = lastScript !== script() || LANDMARKS.some((name) => query.get(name) !== last.get(name));
    if (isLandmark && timer !== undefined) write("replaceState");
    [last, lastFragment, lastScript] = [query, fragment(), script()];
    if (timer === undefined || isLandmark) {
      write(isLandmark ? "pushState" : "replaceState");
      timer = setTimeout(() => write("replaceState"), SETTLE_MILLISECONDS);
    }
  });
  observer.observe(element, { attributeFilter: [...ATTRIBUTES, EDITING], childList: true });
  addEventListener("pagehide", () => {
    if (timer !== undefined) write("replaceState");
  });
  addEventListener("popstate", () => {
    clearTimeout(timer);
    timer = undefined;
    applyAddress(element);
    [last, lastFragment, lastScript] = [queryOf(element, currentQuery()), fragment(), script()];
  });
}
