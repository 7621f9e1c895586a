/** Handing things to the reader: as a file, or on the clipboard. */

import { button, html } from "./dom";

export function download(name: string, content: string | Blob | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Where the clipboard is closed to scripts, the text appears after the button, ready selected. */
export function copyButton(label: string, text: () => string): HTMLButtonElement {
  const spare = html("textarea", { readonly: true, rows: 3, "aria-label": "Text to copy" });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      node.textContent = "Copied";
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
