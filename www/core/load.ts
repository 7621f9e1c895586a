/** Starts the Rust core and the font, once for all the elements on a page. */

import init from "#core";
import xz from "xz-decompress";

let started: Promise<WebAssembly.Module> | undefined;

function bytes(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const result = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) result[i] = text.charCodeAt(i);
  return result;
}

async function start(): Promise<WebAssembly.Module> {
  try {
    const stream = new xz.XzReadableStream(new Blob([bytes(WASM)]).stream());
    const module = await WebAssembly.compile(await new Response(stream).arrayBuffer());
    await init({ module_or_path: module });
    return module;
  } catch (cause) {
    throw new Error(
      "This figure needs WebAssembly, which the browser or the page’s Content-Security-Policy has turned off. " +
        "A policy must allow 'wasm-unsafe-eval' in script-src.",
      { cause },
    );
  }
}

/** Resolves when the core's functions can be called. */
export function loadCore(): Promise<WebAssembly.Module> {
  return (started ??= start());
}

let font: Promise<unknown> | undefined;

/** Radicals stretch only with this font, and a font in a shadow root is ignored, so it goes on the document. */
export function loadFont(): Promise<unknown> {
  font ??= new FontFace("Cyclotome Math", bytes(FONT)).load().then(
    (face) => document.fonts.add(face),
    () => undefined,
  );
  return font;
}
