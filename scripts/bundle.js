// Compiles the core to wasm and writes dist/. Run it through scripts/build, which sets up the tools.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { gzipSync } from "node:zlib";

import { build } from "esbuild";
import { parse } from "smol-toml";
import subsetFont from "subset-font";
import { OLDEST } from "./browsers.js";
import { catalogues, scriptOf } from "./languages.js";
import { notices } from "./notices.js";
import { fullPage } from "./page.js";

const FONT_PACKAGE = "node_modules/@fontsource/stix-two-math";

const UNPACKERS = { xz: "./www/core/xz.ts", gzip: "./www/core/gzip.ts", benchmark: "./benches/without-xz.js" };

const options = parse(readFileSync("wasm-pack.toml", "utf8"));
const core = `${options["out-dir"]}/${options["out-name"]}`;

const translations = catalogues();

/** Remembers the slow steps by what went into them. */
async function cached(inputs, make) {
  const path = `target/bundle-cache/${inputs.reduce((hash, input) => hash.update(input), createHash("sha256")).digest("hex")}`;
  mkdirSync("target/bundle-cache", { recursive: true });
  if (!existsSync(path)) writeFileSync(path, await make());
  return readFileSync(path);
}

async function wasm() {
  const target = "wasm32-unknown-unknown";
  const features = ["--no-default-features", "--features", options.features.join(",")];
  // Cargo optimises across crates only if the module is all that it builds, with no rlib beside it.
  const kind = ["--lib", "--crate-type", "cdylib", "--target", target, "--profile", options.profile];
  // File names would otherwise carry the builder's home folder into the bundle.
  const env = {
    ...process.env,
    CARGO_ENCODED_RUSTFLAGS: `--remap-path-prefix=${process.env.CARGO_HOME ?? `${homedir()}/.cargo`}=cargo`,
  };
  execFileSync("cargo", ["rustc", "--quiet", "--locked", ...kind, ...features], { stdio: "inherit", env });
  const flags = ["target", "out-name", "out-dir"].flatMap((name) => [`--${name}`, options[name]]);
  flags.push(...options["wasm-bindgen"]);
  execFileSync("wasm-bindgen", [...flags, `target/${target}/${options.profile}/cyclotome.wasm`], { stdio: "inherit" });
  return cached([readFileSync(`${core}_bg.wasm`), options["wasm-opt"].join()], () => {
    execFileSync("wasm-opt", [...options["wasm-opt"], `${core}_bg.wasm`, "-o", `${core}_small.wasm`], {
      stdio: "inherit",
    });
    return readFileSync(`${core}_small.wasm`);
  });
}

function packed(module, packing) {
  // The decoder takes as much memory as the dictionary, which need be no larger than the module.
  const flagsOfXz = ["--stdout", "--check=none", "--lzma2=preset=9,dict=2MiB"];
  const bytes =
    packing === "xz"
      ? execFileSync("xz", flagsOfXz, { input: module, maxBuffer: Infinity })
      : gzipSync(module, { level: 9 });
  return { WASM: bytes.toString("base64"), WASM_LENGTH: module.length };
}

function font() {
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

/** `define` gives the assets that the bundle holds. */
async function bundle(entry, { packing = "xz", format = "iife", define = {} } = {}) {
  const inlineStyles = {
    name: "inline-styles",
    setup: (plugin) =>
      plugin.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await bundle(path), loader: "text" })),
  };
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    format,
    target: ["es2022", ...Object.entries(OLDEST).map(([name, version]) => name + version)],
    alias: { "#core": `./${core}.js`, "#unpack": UNPACKERS[packing] },
    // The generated bindings mention their own URL, on a path that is never taken.
    define: {
      "import.meta.url": '""',
      ...Object.fromEntries(Object.entries(define).map(([name, text]) => [name, JSON.stringify(text)])),
    },
    plugins: entry.endsWith(".css") ? [] : [inlineStyles],
  });
  return outputFiles[0].text;
}

/** A bundle that holds the core, the worker and the font. */
async function withCore(entry, packing, format) {
  const assets = {
    WORKER: await bundle("www/core/worker.ts"),
    FONT: (await font()).toString("base64"),
    ...packed(module, packing),
  };
  return { code: await bundle(entry, { packing, format, define: assets }), core: assets.WASM };
}

const module = await wasm();
const licence = readFileSync(`${FONT_PACKAGE}/LICENSE`, "utf8");
const noticeOf = (place) =>
  `/*! The licences of the libraries in this file are in ${place}.\n` +
  `It includes a subset of the font STIX Two Math.\n\n${licence}*/\n`;
const notice = noticeOf("cyclotome.notices.txt");
const decoder = readFileSync("node_modules/xz-decompress/dist/package/xz-decompress.js", "utf8");
const page = await withCore("www/page/page.ts", "gzip");
const esModule = (await withCore("www/module.ts", "xz", "esm")).code;
const { construct } = await import(`data:text/javascript;base64,${Buffer.from(esModule).toString("base64")}`);
const frameworkTypes = (name) =>
  readFileSync(`www/frameworks/${name}.d.ts`, "utf8").replace("../public", "./cyclotome.js");
const languages = await Promise.all(
  translations.map(async (catalogue) => [`cyclotome.${catalogue.tag}.js`, await scriptOf(catalogue)]),
);
const allNotices = notices(options.features.join(","), {
  "STIX Two Math": licence,
  "xz-decompress": `MIT.\n${decoder.slice(0, decoder.indexOf("*/") + 2)}`,
  "fflate (in the page only)": readFileSync("node_modules/fflate/LICENSE", "utf8"),
  "gifenc (in the page only)": readFileSync("node_modules/gifenc/LICENSE.md", "utf8"),
  "mediabunny (in the page only)": `Its source is at https://github.com/Vanilagy/mediabunny\n\n${readFileSync("node_modules/mediabunny/LICENSE", "utf8")}`,
  "The Rust standard library": "MIT OR Apache-2.0. Copyright (c) The Rust Project Contributors.",
});
const files = {
  ...Object.fromEntries(languages),
  "cyclotome.js": (await withCore("www/cyclotome.ts", "xz")).code + notice,
  "cyclotome.mjs": esModule + notice,
  "cyclotome.d.ts": readFileSync("www/public.d.ts", "utf8"),
  "cyclotome.react.d.ts": frameworkTypes("react"),
  "cyclotome.vue.d.ts": frameworkTypes("vue"),
  "cyclotome.notices.txt": allNotices,
  "lesson.html": readFileSync("examples/lesson.html", "utf8").replaceAll("../dist/", ""),
  "index.html": fullPage({
    styles: await bundle("www/styles/page.css"),
    picture: await construct(17, { format: "svg", frame: "end" }),
    catalogues: translations,
    script: page.code + noticeOf('its template "notices"'),
    core: page.core,
    encoders: await bundle("www/page/movie/libraries-script.ts"),
    notices: allNotices,
  }),
};
// For benches/phone.js, which shows whether xz still buys time.
writeFileSync("target/cyclotome-without-xz.js", (await withCore("www/cyclotome.ts", "benchmark")).code);
mkdirSync("dist", { recursive: true });
for (const [name, text] of Object.entries(files)) {
  writeFileSync(`dist/${name}`, text);
  const kilobytes = (data) => Math.round(Buffer.byteLength(data) / 1000);
  if (text.length > 100_000)
    console.log(`dist/${name}: ${kilobytes(text)} KB, ${kilobytes(gzipSync(text))} KB gzipped`);
}
