// Stands in for www/core/xz.ts in the script that phone.js compares with ours.
/* global WASM */

export { unpacking } from "../www/core/gzip.ts";

export const packed = () => Promise.resolve(WASM);
