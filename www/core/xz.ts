/** For the scripts that others embed: xz is a fifth smaller than gzip here, which is worth a decoder of its own. */

import xz from "xz-decompress";

/** The module in base 64. */
export const packed = (): Promise<string> => Promise.resolve(WASM);

export function unpacking(bytes: ReadableStream<Uint8Array<ArrayBuffer>>): ReadableStream<Uint8Array> {
  return new xz.XzReadableStream(bytes);
}
