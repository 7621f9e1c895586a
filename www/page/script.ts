/** The script on the full page. The figure's inline script holds it, and the address's fragment mirrors that. */

import { button, html } from "../dom";
import type { PolygonConstruction } from "../element/element";
import { SCRIPT_TYPE, inlineText, scriptOf } from "../element/source";
import { widgets } from "../element/widget";
import { say } from "./language";
import { pack, unpack } from "./packing";

/** In characters. A shorter fragment is left readable. */
const LONGEST_PLAIN = 2000;
const LONGEST_LINK = 30_000;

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
  const plain = new URLSearchParams({ script: text }).toString();
  const fragment = plain.length > LONGEST_PLAIN ? `packed=${pack(text)}` : plain;
  return `#${fragment.replace(/[.*_-]$/, (last) => `%${last.charCodeAt(0).toString(16)}`)}`;
}

export const holdsScript = (fragment: string): boolean => /^#(script|packed)=/.test(fragment);

/** What to say wherever a link to this script is made, if anything. */
export function linkWarning(text: string | undefined): string {
  if (fragmentOf(text).length <= LONGEST_LINK) return "";
  return say(
    "This script is too long for some browsers and mail programs to take as a link. Keep it as a script or a single file, which have no such limit.",
  );
}

function reportLostScript(figure: PolygonConstruction): void {
  const words = say(
    "The script in this address is cut short, damaged, or was too long to keep. If you typed it here, the editor may have it as a draft.",
  );
  void Promise.allSettled([figure.ready]).then(() => {
    const status = widgets.get(figure)?.status;
    status?.fail(
      words,
      button({ class: "offer" }, () => status.clear(), say("Close")),
    );
  });
}

export function applyFragment(figure: PolygonConstruction): void {
  // A downloaded copy of the page has a script of its own, unless its address asks for something else.
  const isAsked = holdsScript(location.hash) || /[?&](n|src)=/.test(location.search);
  const fragment = new URLSearchParams(
    (isAsked ? location.hash : (document.documentElement.dataset.fragment ?? "")).slice(1),
  );
  const packed = fragment.get("packed");
  const text = packed === null ? (fragment.get("script") ?? undefined) : unpack(packed);
  putScript(figure, text);
  figure.toggleAttribute(EDITING, fragment.has("edit") && text !== undefined);
  if (packed !== null && text === undefined) reportLostScript(figure);
}
