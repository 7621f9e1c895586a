/** For the full page, where the first picture matters more than the size: the browser unpacks gzip far sooner. */

/** The module in base 64. It stands in the markup after the script, so that a slow line brings the page's words first. */
export async function packed(): Promise<string> {
  if (document.readyState === "loading")
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  return document.querySelector<HTMLTemplateElement>("template#core")?.content.textContent ?? "";
}

export function unpacking(bytes: ReadableStream<Uint8Array<ArrayBuffer>>): ReadableStream<Uint8Array> {
  return bytes.pipeThrough(new DecompressionStream("gzip"));
}
