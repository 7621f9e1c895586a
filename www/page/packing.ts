/** Text, deflated and written in the 64 characters that are safe in an address. */

import { Inflate, deflateSync } from "fflate";

/** Over the core's limit for a script, which gives the refusal. */
const MOST_UNPACKED = 1_100_000;
/** In bytes. One piece unpacks to a megabyte at most. */
const PIECE = 1000;

export function pack(text: string): string {
  const bytes = deflateSync(new TextEncoder().encode(text), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "");
}

/** `undefined` if it is cut short or damaged. */
export function unpack(packed: string): string | undefined {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  const stream = new Inflate((part, isLast) => (text += decoder.decode(part, { stream: !isLast })));
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    for (let start = 0; start < bytes.length && text.length <= MOST_UNPACKED; start += PIECE)
      stream.push(bytes.subarray(start, start + PIECE), start + PIECE >= bytes.length);
  } catch {
    return undefined;
  }
  return text === "" ? undefined : text;
}
