/** Which language an element is to be in, and when that may have changed. */

import { nearestLang } from "../common/shadow";
import { ENGLISH, findLanguage, type Language } from "../core/language";
import { registry } from "../core/registry";

export function languageOf(element: Element): Language {
  return findLanguage(nearestLang(element)) ?? ENGLISH;
}

/** Calls back when a language is loaded, or some `lang` attribute changes, until `signal` is aborted. */
export function watchLanguage(element: Element, changed: () => void, signal: AbortSignal): void {
  const notice = (): void => {
    if (element.isConnected) changed();
  };
  const observer = new MutationObserver(notice);
  for (const root of [element.ownerDocument, element.getRootNode()])
    observer.observe(root, { attributeFilter: ["lang"], subtree: true });
  signal.addEventListener("abort", () => observer.disconnect());
  registry.events.addEventListener("change", notice, { signal });
}
