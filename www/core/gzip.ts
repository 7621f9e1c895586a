/** For the full page, where the first picture matters more than the size: the browser unpacks gzip far sooner. */

export function unpacking(packed: ReadableStream<Uint8Array<ArrayBuffer>>): ReadableStream<Uint8Array> {
  return packed.pipeThrough(new DecompressionStream("gzip"));
}
