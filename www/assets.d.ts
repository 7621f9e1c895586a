// What scripts/dist.js puts into the bundle.

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.txt" {
  const text: string;
  export default text;
}

/** The wasm module, compressed with xz, in base 64. */
declare const WASM: string;
/** The subset of the mathematical font, as WOFF2 in base 64. */
declare const FONT: string;
/** The source of the worker. */
declare const WORKER: string;
/** The size of the module once it is unpacked. */
declare const WASM_LENGTH: number;

/** In the script of a language: its catalogue, as JSON. */
declare const CATALOGUE: string;
