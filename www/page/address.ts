/** Renders what is on show into the address and the history, and makes a transition of Back and Forward. */

import { addressOf, isNewEntry, visited, type Address } from "../state/address";
import { adjust } from "../state/choices";
import type { Show } from "../state/show";
import { called } from "../state/stepping";
import type { Store } from "../state/store";
import { fragmentOf, holdsScript, readFragment } from "./fragment";
import { chosenInThisTab, preference, remember } from "./preferences";
import { currentQuery } from "./query";

/** Browsers limit how often the address may change, and playing changes the frame all the time. */
const SETTLE_MILLISECONDS = 350;
/** In characters. Some browsers drop a longer address with no word, and reloading would bring back an earlier script. */
const LONGEST_FRAGMENT = 500_000;

export const currentAddress = (): Address => ({ query: currentQuery(), ...readFragment() });

export class AddressBar {
  #lang = preference("lang");
  /** What the present entry of the history stands for. */
  #entry: Show;
  /** While this runs, an amendment waits for it. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Packing a script at every frame would be slow. */
  #packed: { script?: string; fragment: string } = { fragment: "" };

  /** Opens the present address. */
  constructor(readonly store: Store) {
    this.#entry = this.#open(preference("theme"));
    const asked = currentQuery();
    const isOverruled = (name: "lang" | "theme"): boolean => asked.has(name) && asked.get(name) !== preference(name);
    if (isOverruled("lang") || isOverruled("theme")) this.#write("replaceState");

    store.watch(
      ({ attributes, script, editing, isHome, visit }) => [attributes, script, editing, isHome, visit],
      (show) => this.#render(show),
    );
    addEventListener("popstate", () => {
      this.#open(store.value.attributes.theme);
      this.#write("replaceState");
    });
    addEventListener("pagehide", () => this.#flush());
    addEventListener("pageshow", ({ persisted }) => {
      if (persisted) this.#catchUp();
    });
  }

  /** The page is loaded again, in its present place in the history. Its address holds all its state. */
  reloadIn(lang: string): void {
    remember("lang", lang);
    this.#lang = lang;
    this.store.change(called("pause"));
    // A later change of address would cancel the loading.
    clearTimeout(this.#timer);
    this.#timer = undefined;
    location.replace(this.urlOf(this.#entry));
  }

  urlOf(show: Show): string {
    const { query } = addressOf(show, currentQuery());
    if (this.#lang === undefined) query.delete("lang");
    else query.set("lang", this.#lang);
    const search = query.toString();
    return (search ? `?${search}` : location.pathname) + this.#fragmentOf(show);
  }

  #open(theme: string | undefined): Show {
    const opened = visited(currentAddress(), theme)(this.store.value);
    this.#entry = opened;
    this.store.change(() => opened);
    return opened;
  }

  /** The browser has kept this page whole while the reader was at another, where she may have chosen anew. */
  #catchUp(): void {
    const theme = chosenInThisTab("theme");
    const lang = chosenInThisTab("lang");
    if (theme !== undefined) this.store.change(adjust({ theme }));
    if (lang !== undefined && lang !== this.#lang) this.reloadIn(lang);
  }

  #fragmentOf({ script, editing, isHome }: Show): string {
    if (script === undefined) return isHome || holdsScript(location.hash) ? "" : location.hash;
    if (script !== this.#packed.script) this.#packed = { script, fragment: fragmentOf(script) };
    if (this.#packed.fragment.length > LONGEST_FRAGMENT) return "#packed=";
    return this.#packed.fragment + (editing ? "&edit" : "");
  }

  #render(show: Show): void {
    if (show === this.#entry) return;
    const isNew = isNewEntry(this.#entry, show);
    if (isNew) this.#flush();
    this.#entry = show;
    if (this.#timer !== undefined) return;
    this.#write(isNew ? "pushState" : "replaceState");
    this.#timer = setTimeout(() => this.#flush(), SETTLE_MILLISECONDS);
  }

  #flush(): void {
    if (this.#timer !== undefined) this.#write("replaceState");
  }

  #write(how: "pushState" | "replaceState"): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      history[how](null, "", this.urlOf(this.#entry));
    } catch {
      // A sandboxed frame has no history to keep.
    }
  }
}
