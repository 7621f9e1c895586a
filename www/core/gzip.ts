/** For the full page, where the first picture matters more than the size: the browser unpacks gzip far sooner. */

/** The module in base 64. It stands in the markup, which is parsed sooner than a string in the script. */
export const packed = document.querySelector<HTMLTemplateElement>("template#core")?.content.textContent ?? "";

export function unpacking(bytes: ReadableStream<Uint8Array<ArrayBuffer>>): ReadableStream<Uint8Array> {
  return bytes.pipeThrough(new DecompressionStream("gzip"));
}
