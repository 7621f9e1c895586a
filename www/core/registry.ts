/** The languages that a page has loaded. Each script has its own copy of this code, and they share one registry. */

/** `scripts/languages.js` writes it from a PO file. */
export interface Catalogue {
  tag: string;
  /** The form for each count below 100, and then for the last two digits of any larger count. */
  plurals: number[];
  /** Each English message, by its singular, with its forms. */
  messages: Record<string, string[]>;
}

interface Registry {
  /** By tag, in small letters. */
  catalogues: Map<string, Catalogue>;
  /** It hears `change`. */
  events: EventTarget;
}

const KEY = Symbol.for("cyclotome.languages");

export const registry = ((globalThis as { [KEY]?: Registry })[KEY] ??= {
  catalogues: new Map<string, Catalogue>(),
  events: new EventTarget(),
});

export function register(catalogue: Catalogue): void {
  registry.catalogues.set(catalogue.tag.toLowerCase(), catalogue);
  registry.events.dispatchEvent(new Event("change"));
}
