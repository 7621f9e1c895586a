/** What is on show as an address, and the transition that an address makes. */

import { ATTRIBUTES, DEFAULTS, PAGE_DEFAULTS, defaultsOfMode, hasSource, standsAlone, textOf } from "./attributes";
import type { Asked, Attributes } from "./attributes";
import { departure } from "./choices";
import type { Show, Transition } from "./show";

export interface Address {
  readonly query: URLSearchParams;
  /** The rest comes from the fragment. */
  readonly script?: string;
  readonly isEditing?: boolean;
  /** It held a script, which is cut short or damaged. */
  readonly isScriptLost?: boolean;
  /** It names a part of the page that the first screen lacks. */
  readonly isAnchored?: boolean;
}

/** A change of these is a new entry in the history, as a departure is. Anything else amends the present one. */
const LANDMARKS = ["n", "method", "chain", "src", "mode", "view", "modulus"] as const;

export function isNewEntry(before: Show, after: Show): boolean {
  const landmarks = (show: Show): unknown[] => [
    show.visit,
    show.isHome,
    hasSource(show),
    ...LANDMARKS.map((name) => textOf(show, name)),
  ];
  return JSON.stringify(landmarks(before)) !== JSON.stringify(landmarks(after));
}

/** `others` with the attributes in it. Those that its reader would assume are left out, but never n. */
export function queryOf(asked: Asked, assumed: Attributes, others?: URLSearchParams): URLSearchParams {
  const query = new URLSearchParams(others);
  const defaults: Attributes = { ...DEFAULTS, ...assumed, ...defaultsOfMode(asked), n: undefined };
  for (const name of ATTRIBUTES) {
    const value = asked.attributes[name];
    if (value === undefined || value === defaults[name]) query.delete(name);
    else query.set(name, value);
  }
  return query;
}

export function addressOf(show: Show, others?: URLSearchParams): Address {
  return { query: queryOf(show, PAGE_DEFAULTS, others), script: show.script, isEditing: show.editing !== undefined };
}

function askedBy({ query, script }: Address, assumed: Attributes): Asked {
  const attributes: Attributes = Object.fromEntries(ATTRIBUTES.map((name) => [name, query.get(name) ?? assumed[name]]));
  if (query.has("view") || !standsAlone({ attributes, script })) return { attributes, script };
  return { attributes: { ...attributes, view: undefined }, script };
}

function opening(show: Show, address: Address, asked: Asked, isHome: boolean): Show {
  return { ...departure(show, asked, isHome), notice: address.isScriptLost ? "scriptLost" : undefined };
}

/** For a page that is the element alone, with the element's defaults. */
export function embeddedAt(address: Address): Transition {
  return (show) => opening(show, address, askedBy(address, {}), false);
}

/** The full page opens an address, or comes back to one. The theme is the reader's, and no part of where she is. */
export function visited(address: Address, theme: string | undefined): Transition {
  return (show) => {
    const { attributes, script } = askedBy(address, PAGE_DEFAULTS);
    const namesNothing = ATTRIBUTES.every((name) => name === "theme" || !address.query.has(name));
    const isHome = namesNothing && script === undefined && !address.isAnchored && !address.isScriptLost;
    const opened = opening(show, address, { attributes: { ...attributes, theme }, script }, isHome);
    return { ...opened, editing: address.isEditing && script !== undefined ? {} : undefined };
  };
}
