/** A place that the host page's styles do not reach. */

import { html } from "../dom";
import styles from "../styles/element.css";

let sheet: CSSStyleSheet | undefined;

/** Gives `host` a shadow root with our styles, and returns the box inside it. */
export function styledRoot(host: HTMLElement): HTMLElement {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(styles);
  const shadow = host.attachShadow({ mode: "open" });
  shadow.adoptedStyleSheets = [sheet];
  return shadow.appendChild(html("div", { class: "root" }));
}
