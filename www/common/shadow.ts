/** A place that the host page's styles do not reach. */

import type { Language } from "../core/language";
import { html } from "../dom";
import styles from "../styles/element.css";

/** A sheet serves only the document that it was made for. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

/** The window that a node is in now, which need not be the one that runs this script. */
export function windowOf(node: Node): typeof window {
  return node.ownerDocument?.defaultView ?? window;
}

/** Call again when the host has moved to another document. */
export function applyStyles(host: HTMLElement): void {
  const view = host.ownerDocument.defaultView;
  if (!view || !host.shadowRoot) return;
  let sheet = sheets.get(view.document);
  if (!sheet) {
    (sheet = new view.CSSStyleSheet()).replaceSync(styles);
    sheets.set(view.document, sheet);
  }
  host.shadowRoot.adoptedStyleSheets = [sheet];
}

/** Gives `host` a shadow root with our styles, and returns the box inside it. */
export function styledRoot(host: HTMLElement, language: Language): HTMLElement {
  const root = html("div", { class: "root", lang: language.tag });
  (host.shadowRoot ?? host.attachShadow({ mode: "open" })).replaceChildren(html("div", { class: "frame" }, root));
  applyStyles(host);
  return root;
}

/** The language of the page around a node of ours, which is taken for that of an author's words. */
export function hostLanguage(node: Node): string {
  const { host } = node.getRootNode() as Partial<ShadowRoot>;
  return host ? nearestLang(host) : "";
}

/** The `lang` attribute that an element has or inherits, through shadow roots too. */
export function nearestLang(element: Element): string {
  return element.closest("[lang]")?.getAttribute("lang") ?? hostLanguage(element);
}
