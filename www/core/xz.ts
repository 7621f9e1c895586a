/** For the scripts that others embed: xz is a fifth smaller than gzip here, which is worth a decoder of its own. */

import xz from "xz-decompress";

export function unpacking(packed: ReadableStream<Uint8Array<ArrayBuffer>>): ReadableStream<Uint8Array> {
  return new xz.XzReadableStream(packed);
}
