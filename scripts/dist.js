// How each file of dist/ is made from the compiled core and the sources.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { build } from "esbuild";
import subsetFont from "subset-font";
import { OLDEST } from "./browsers.js";
import { catalogues, scriptOf } from "./languages.js";
import { notices } from "./notices.js";
import { fullPage } from "./page.js";
import { FEATURES, QUICK, bindingsOf, buildCore, cached, importCore } from "./wasm.js";

const FONT_PACKAGE = "node_modules/@fontsource/stix-two-math";
const UNPACKERS = { xz: "./www/core/xz.ts", gzip: "./www/core/gzip.ts", benchmark: "./benches/without-xz.js" };

const text = (path) => readFileSync(path, "utf8");
const fontLicence = text(`${FONT_PACKAGE}/LICENSE`);

function once(make) {
  let made;
  return () => (made ??= make());
}

function font(translations) {
  const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i)).join("");
  const italics = range(0x1d434, 0x1d467) + range(0x1d6fc, 0x1d714) + "ℎ";
  const translated = [...new Set(JSON.stringify(translations))].sort().join("");
  // An author needs the capitals and small letters of her language, whether or not a message has them.
  const letters = range(0x20, 0x7e) + translated.toUpperCase() + translated.toLowerCase();
  const characters = letters + italics + "\u00a0°±·×¼½üşπΦΨ–’“”…⋯−√∠≈≡≤→⊂∣⟨⟩ℚ₀₁₂₃₄₅₆₇₈₉";
  const whole = readFileSync(`${FONT_PACKAGE}/files/stix-two-math-latin-400-normal.woff2`);
  const settings = { targetFormat: "woff2", noLayoutClosure: true, noHinting: true };
  return cached([whole, characters, JSON.stringify(settings)], () => subsetFont(whole, characters, settings));
}

const allNotices = once(() => {
  const decoder = text("node_modules/xz-decompress/dist/package/xz-decompress.js");
  return notices(FEATURES, {
    "STIX Two Math": fontLicence,
    "xz-decompress": `MIT.\n${decoder.slice(0, decoder.indexOf("*/") + 2)}`,
    "fflate (in the page only)": text("node_modules/fflate/LICENSE"),
    "gifenc (in the page only)": text("node_modules/gifenc/LICENSE.md"),
    "mediabunny (in the page only)": `Its source is at https://github.com/Vanilagy/mediabunny\n\n${text("node_modules/mediabunny/LICENSE")}`,
    "The Rust standard library": "MIT OR Apache-2.0. Copyright (c) The Rust Project Contributors.",
  });
});

const noticeOf = (place) =>
  `/*! The licences of the libraries in this file are in ${place}.\n` +
  `It includes a subset of the font STIX Two Math.\n\n${fontLicence}*/\n`;

async function finishedSeventeenGon(kind) {
  const core = await importCore(kind);
  const stage = new core.Polygon(
    17,
    core.makeFilm(() => {}, 17, "tower", ""),
  ).stage();
  return core.toSvg(stage, 800, 600, stage.frameCount() - 1, 1, [], new core.Wording());
}

/** Compiles the core. Each of its packings, in base 64, is made when it is first wanted. */
export async function preparedCore(kind) {
  const module = await buildCore(kind);
  // The decoder takes as much memory as the dictionary, which need be no larger than the module.
  const flagsOfXz = ["--stdout", "--check=none", `--lzma2=preset=${kind === QUICK ? 0 : 9},dict=2MiB`];
  const gzip = once(() => gzipSync(module, { level: kind === QUICK ? 1 : 9 }).toString("base64"));
  const xz = once(() => execFileSync("xz", flagsOfXz, { input: module, maxBuffer: Infinity }).toString("base64"));
  const picture = once(() => finishedSeventeenGon(kind));
  return { kind, length: module.length, packed: { xz, gzip, benchmark: gzip }, picture };
}

/** `define` gives the assets that the bundle holds. */
async function bundle(core, entry, { packing = "xz", format = "iife", define = {} } = {}) {
  const inlineStyles = {
    name: "inline-styles",
    setup: (plugin) =>
      plugin.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await bundle(core, path), loader: "text" })),
  };
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    format,
    target: ["es2022", ...Object.entries(OLDEST).map(([name, version]) => name + version)],
    alias: { "#core": bindingsOf(core.kind), "#unpack": UNPACKERS[packing] },
    // The generated bindings mention their own URL, on a path that is never taken.
    define: {
      "import.meta.url": '""',
      ...Object.fromEntries(Object.entries(define).map(([name, value]) => [name, JSON.stringify(value)])),
    },
    plugins: entry.endsWith(".css") ? [] : [inlineStyles],
  });
  return outputFiles[0].text;
}

/** A bundle that holds the worker and the font. It holds the core too, unless that is to stand in the page's markup. */
export async function withCore(core, translations, entry, packing, format) {
  const define = {
    WORKER: await bundle(core, "www/core/worker.ts"),
    FONT: (await font(translations)).toString("base64"),
    WASM: packing === "gzip" ? "" : core.packed[packing](),
    WASM_LENGTH: core.length,
  };
  return bundle(core, entry, { packing, format, define });
}

/** For each file's name, the function that makes its text from the sources as they then are. */
export function recipes(core, translations = catalogues()) {
  const script = async (entry, format) =>
    (await withCore(core, translations, entry, "xz", format)) + noticeOf("cyclotome.notices.txt");
  const frameworkTypes = (name) => text(`www/frameworks/${name}.d.ts`).replace("../public", "./cyclotome.js");
  const page = async () =>
    fullPage({
      styles: await bundle(core, "www/styles/page.css"),
      picture: await core.picture(),
      catalogues: translations,
      script: (await withCore(core, translations, "www/page/page.ts", "gzip")) + noticeOf('its template "notices"'),
      core: core.packed.gzip(),
      encoders: await bundle(core, "www/page/movie/libraries-script.ts"),
      notices: allNotices(),
    });
  return new Map([
    ...translations.map((catalogue) => [`cyclotome.${catalogue.tag}.js`, () => scriptOf(catalogue)]),
    ["cyclotome.js", () => script("www/cyclotome.ts")],
    ["cyclotome.mjs", () => script("www/module.ts", "esm")],
    ["cyclotome.d.ts", () => text("www/public.d.ts")],
    ["cyclotome.react.d.ts", () => frameworkTypes("react")],
    ["cyclotome.vue.d.ts", () => frameworkTypes("vue")],
    ["cyclotome.notices.txt", allNotices],
    ["lesson.html", () => text("examples/lesson.html").replaceAll("../dist/", "")],
    ["index.html", page],
  ]);
}
