/** Handing things to the reader: as a file, or on the clipboard. */

import type { Language } from "../core/language";
import { button, html } from "../dom";

/** A longer text is not offered for copying. */
const LONGEST_COPIED = 20_000_000;

/** Milliseconds for a screen reader to learn of a live region, before its words come. */
const NOTICING = 100;

/** A frame may forbid downloads, and nothing says so. So within one, a note follows the row that `asker` is in. */
export function download(language: Language, name: string, content: string | Blob | Uint8Array, asker: Element): void {
  if (window.top !== window) void offerCopy(language, content, asker.closest("p") ?? asker);
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function offerCopy(language: Language, content: string | Blob | Uint8Array, row: Element): Promise<void> {
  const isText = content instanceof Blob && content.type.startsWith("text/") && content.size <= LONGEST_COPIED;
  const text = isText ? await content.text() : content;
  const way =
    typeof text === "string"
      ? copyButton(language, language.say("Copy it instead"), () => text)
      : language.say("Open it in a tab of its own.");
  if (row.nextElementSibling?.matches(".unsaved")) row.nextElementSibling.remove();
  const words = html(
    "span",
    { class: "note" },
    language.say("If no file was saved, this page’s frame forbids downloads."),
  );
  const notice = html("p", { class: "actions unsaved", role: "status" });
  row.after(notice);
  setTimeout(() => notice.append(words, way), NOTICING);
}

/** Where the clipboard is closed to scripts, the text appears after the button, ready selected. */
export function copyButton(language: Language, label: string, text: () => string): HTMLButtonElement {
  const spare = html("textarea", { readonly: true, rows: 3, "aria-label": language.say("Text to copy") });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      node.textContent = language.say("Copied");
      setTimeout(() => (node.textContent = label), 1500);
    } catch {
      spare.value = text();
      node.after(spare);
      spare.select();
    }
  };
  const node = button({ class: "offer", "aria-live": "polite" }, () => void copy(), label);
  return node;
}
