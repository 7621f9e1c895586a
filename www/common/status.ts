/** The notice of work in progress or of a failure. */

import type { Sealed } from "#core";
import { Speaker } from "../core/language";
import { button, html, type Child } from "../dom";

/** Work that ends sooner than this many milliseconds shows nothing. */
const PATIENCE = 150;

export class Status extends Speaker {
  /** A screen reader hears only what arrives in a region that it knows already. */
  readonly #news = html("div", { role: "status" });
  readonly element = html("div", { class: "status", part: "status" }, this.#news);
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #activity = html("span");
  readonly #bar = html("progress", { "aria-label": this.say("Progress") });

  clear(): void {
    clearTimeout(this.#timer);
    this.#news.replaceChildren();
    this.#news.nextElementSibling?.remove();
  }

  /** Shows `progress` reports if the work lasts, with a button if it can be cancelled. */
  begin(activity: string, cancel?: () => void): void {
    this.clear();
    this.#activity.textContent = `${activity}…`;
    this.#bar.removeAttribute("value");
    this.#timer = setTimeout(() => {
      const stop = cancel ? [button({ class: "offer" }, cancel, this.say("Cancel"))] : [];
      this.#news.replaceChildren(html("div", { class: "working" }, this.#activity, this.#bar, ...stop));
    }, PATIENCE);
  }

  readonly progress = (activity: Sealed | string, done: number): void => {
    const words = `${typeof activity === "string" ? activity : this.language.text(activity)}…`;
    if (words !== this.#activity.textContent) this.#activity.textContent = words;
    this.#bar.value = done;
  };

  note(message: string): void {
    this.clear();
    this.#news.append(html("div", { class: "working" }, message));
  }

  fail(message: string, ...offers: Child[]): void {
    this.clear();
    this.element.append(html("div", { class: "failure", role: "alert" }, html("span", {}, message), ...offers));
  }
}
