/** The script on the full page. The figure's inline script holds it, and the address's fragment mirrors that. */

import { html } from "../dom";
import { SCRIPT_TYPE, inlineText, scriptOf } from "../element/source";

/** The figure has this attribute while the editor is open. Its value changes when the text is replaced whole. */
export const EDITING = "data-editing";

export function putScript(figure: Element, text: string | undefined): void {
  if (text === inlineText(figure)) return;
  scriptOf(figure)?.remove();
  if (text !== undefined) figure.append(html("script", { type: SCRIPT_TYPE }, text));
}

/** Shows a script in place of whatever was on show. */
export function showScript(figure: Element, text: string, frame = "end"): void {
  for (const name of ["n", "method", "chain", "src", "mode", "card", "from", "to"]) figure.removeAttribute(name);
  figure.setAttribute("view", "construction");
  putScript(figure, text);
  figure.setAttribute("frame", frame);
}

/** Empty without a script. It ends in an escape, so that no mail program takes its last character for punctuation. */
export function fragmentOf(text: string | undefined): string {
  if (text === undefined) return "";
  return `#${new URLSearchParams({ script: text }).toString()}`.replace(
    /[.*_-]$/,
    (last) => `%${last.charCodeAt(0).toString(16)}`,
  );
}

export function applyFragment(figure: Element): void {
  // A downloaded copy of the page has a script of its own, unless its address asks for something else.
  const isAsked = location.hash.startsWith("#script=") || /[?&](n|src)=/.test(location.search);
  const fragment = new URLSearchParams(
    (isAsked ? location.hash : (document.documentElement.dataset.fragment ?? "")).slice(1),
  );
  putScript(figure, fragment.get("script") ?? undefined);
  figure.toggleAttribute(EDITING, fragment.has("edit") && fragment.has("script"));
}
