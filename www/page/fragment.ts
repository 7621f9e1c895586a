/** An author's script in the fragment of an address. */

import type { Address } from "../state/address";
import { say } from "./language";
import { pack, unpack } from "./packing";

/** In characters. A shorter fragment is left readable. */
const LONGEST_PLAIN = 2000;
const LONGEST_LINK = 30_000;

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

export function readFragment(): Omit<Address, "query"> {
  // A downloaded copy of the page has a script of its own, unless its address asks for something else.
  const isAsked = holdsScript(location.hash) || /[?&](n|src)=/.test(location.search);
  const fragment = new URLSearchParams(
    (isAsked ? location.hash : (document.documentElement.dataset.fragment ?? "")).slice(1),
  );
  const packed = fragment.get("packed");
  const script = packed === null ? (fragment.get("script") ?? undefined) : unpack(packed);
  return {
    script,
    isEditing: fragment.has("edit"),
    isScriptLost: packed !== null && script === undefined,
    isAnchored: location.hash === "#calculator",
  };
}
