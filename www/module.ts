/** The ES module: the element, and the command line's computations. */

import type { Wording } from "#core";
import { core } from "./core/guarded";
import { findLanguage } from "./core/language";
import { loadCore } from "./core/load";
import "./cyclotome";
import type * as Public from "./public";

/** A wasm call would wrap a fraction or a negative number round without a word. */
function count(name: string, value: number | undefined): number | undefined {
  if (value === undefined || (Number.isInteger(value) && value >= 0 && value < 2 ** 32)) return value;
  throw new RangeError(`${name} must be a whole number from 0, not ${String(value)}.`);
}

const frameOf = (frame: number | "end" | undefined): number | undefined =>
  frame === "end" ? Infinity : count("frame", frame);

const bytesOf = (file: string | Uint8Array): Uint8Array =>
  typeof file === "string" ? new TextEncoder().encode(file) : file;

function wordingOf({ lang = "en" }: { lang?: string }): Wording {
  const language = findLanguage(lang);
  if (!language)
    throw new RangeError(`The language ${lang} is not loaded. If there is one, import "cyclotome/${lang}".`);
  return language.wording;
}

async function asText(
  options: Public.ConstructOptions,
  make: (format: string) => Promise<Uint8Array>,
): Promise<string> {
  const format: string = options.format ?? "text";
  if (format === "ggb") throw new RangeError("A GeoGebra file is not text. Call geogebra() for it.");
  return new TextDecoder("utf-8", { fatal: true }).decode(await make(format));
}

async function fileFrom(
  source: string | Uint8Array,
  options: Public.ConstructOptions & Public.FileOptions,
  format: string,
): Promise<Uint8Array> {
  await loadCore();
  return core.runConstructFrom(
    bytesOf(source),
    options.claim,
    format,
    frameOf(options.frame),
    count("chapter", options.chapter),
    wordingOf(options),
  );
}

async function file(n: number | string, options: Public.ConstructOptions, format: string): Promise<Uint8Array> {
  const { chain = "", method = chain.length > 0 ? "chain" : "tower", frame, chapter } = options;
  if (chain.length > 0 && method !== "chain") throw new RangeError(`The method ${method} follows no chain.`);
  await loadCore();
  return core.runConstruct(
    String(n),
    method,
    String(chain),
    format,
    frameOf(frame),
    count("chapter", chapter),
    wordingOf(options),
  );
}

export const construct: typeof Public.construct = (n, options = {}) =>
  asText(options, (format) => file(n, options, format));

export const constructFrom: typeof Public.constructFrom = (source, options = {}) =>
  asText(options, (format) => fileFrom(source, options, format));

export const geogebraFrom: typeof Public.geogebraFrom = (source, options = {}) => fileFrom(source, options, "ggb");

export const check: typeof Public.check = async (source, options = {}) => {
  await loadCore();
  return core.runCheck(bytesOf(source), options.claim, options.format ?? "text", wordingOf(options));
};

export const geogebra: typeof Public.geogebra = (n, options = {}) => file(n, options, "ggb");

export const tower: typeof Public.tower = async (n, { safin = false, expanded = false, format = "text" } = {}) => {
  await loadCore();
  return core.runTower(String(n), safin, expanded, format);
};

export const cosets: typeof Public.cosets = async (n, options = {}) => {
  const { chain = "", view = "lattice", modulus = "2n", format = "text" } = options;
  await loadCore();
  return core.runCosets(String(n), String(chain), view, modulus, format);
};

export const radicals: typeof Public.radicals = async (value, options = {}) => {
  const { method = "auto", sides, chain = "", tidy = false, order = "", format = "text" } = options;
  await loadCore();
  return core.runRadicals(
    value,
    method,
    sides?.toString(),
    String(chain),
    tidy,
    String(order),
    options.working ? undefined : format,
  );
};

export const minpoly: typeof Public.minpoly = async (value, { working = false, format = "text" } = {}) => {
  await loadCore();
  return core.runMinpoly(value, working, format);
};

export const evaluate: typeof Public.evaluate = async (expression, { digits } = {}) => {
  await loadCore();
  return core.runEval(expression, count("digits", digits));
};
