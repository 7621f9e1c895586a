/** Starts the Rust core and the font, once for all the elements on a page. */

import { packed, unpacking } from "#unpack";
import { CoreFault } from "./fault";
import { startCore } from "./guarded";
import { WordedError, message } from "./message";

let started: Promise<WebAssembly.Module> | undefined;

export function bytesOfBase64(base64: string): Uint8Array<ArrayBuffer> {
  const { fromBase64 } = Uint8Array as { fromBase64?: (text: string) => Uint8Array<ArrayBuffer> };
  if (fromBase64) return fromBase64(base64);
  const text = atob(base64);
  const result = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) result[i] = text.charCodeAt(i);
  return result;
}

/** A Blob or a Response would do this in a line, but the first of either costs a page tens of milliseconds. */
async function unpacked(compressed: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  const source = new ReadableStream<Uint8Array<ArrayBuffer>>({
    start(controller) {
      controller.enqueue(compressed);
      controller.close();
    },
  });
  const [reader, result] = [unpacking(source).getReader(), new Uint8Array(WASM_LENGTH)];
  for (let filled = 0; filled < result.length;) {
    const { value } = await reader.read();
    if (!value) break;
    result.set(value, filled);
    filled += value.length;
  }
  return result;
}

async function start(): Promise<WebAssembly.Module> {
  try {
    const module = await WebAssembly.compile(await unpacked(bytesOfBase64(await packed())));
    startCore(module);
    return module;
  } catch (cause) {
    if (cause instanceof RangeError) {
      // Memory may be free by the next attempt.
      started = undefined;
      throw new CoreFault("memory");
    }
    throw new WordedError(
      message(
        "This figure needs WebAssembly, which the browser or the page’s Content-Security-Policy has turned off. A policy must allow 'wasm-unsafe-eval' in script-src.",
      ),
      { cause },
    );
  }
}

/** Resolves when the core's functions can be called. */
export function loadCore(): Promise<WebAssembly.Module> {
  return (started ??= start());
}

const fonts = new WeakMap<Document, Promise<unknown>>();

/** Radicals stretch only with this font, and a font in a shadow root is ignored, so it goes on the document. */
export function loadFont(view: typeof window = window): Promise<unknown> {
  const font =
    fonts.get(view.document) ??
    new view.FontFace("Cyclotome Math", bytesOfBase64(FONT)).load().then(
      (face) => view.document.fonts.add(face),
      () => undefined,
    );
  fonts.set(view.document, font);
  return font;
}
