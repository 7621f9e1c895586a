/** Tells the reader of something that has happened without her asking. */

import { Speaker, type Language } from "../core/language";
import { button, html } from "../dom";
import { closeNotice } from "../state/choices";
import type { Notice } from "../state/show";
import type { Store } from "../state/store";

export class NoticeBoard extends Speaker {
  readonly element = html("div", { class: "notice", part: "status" });
  #shown: Notice | undefined;

  constructor(
    language: Language,
    readonly store: Store,
  ) {
    super(language);
  }

  show(notice: Notice | undefined): void {
    if (notice === this.#shown) return;
    this.#shown = notice;
    this.element.replaceChildren();
    if (!notice) return;
    const close = button({ class: "offer" }, () => this.store.change(closeNotice), this.say("Close"));
    const look = { class: notice === "scriptLost" ? "failure" : "working", role: "alert" };
    this.element.append(html("div", look, html("span", {}, this.#wordsOf(notice)), close));
  }

  #wordsOf(notice: Notice): string {
    if (notice === "scriptLost")
      return this.say(
        "The script in this address is cut short, damaged, or was too long to keep. If you typed it here, the editor may have it as a draft.",
      );
    return this.say(
      "Only in a chain that starts with −1 is every sum a length, so this one cannot be drawn. The picture now shows the method “{method}”.",
      { method: this.say("Standard") },
    );
  }
}
