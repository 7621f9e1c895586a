// Compiles the core to wasm and writes dist/. Run it through scripts/build, which sets up the tools.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { gzipSync } from "node:zlib";
import binaryen from "binaryen";
import { build } from "esbuild";
import { parse } from "smol-toml";
import subsetFont from "subset-font";
import { OLDEST } from "./browsers.js";
import { notices } from "./notices.js";

const FONT_PACKAGE = "node_modules/@fontsource/stix-two-math";
const PANICS =
  /^(core|alloc)\S*::(panicking::(panic|assert_failed)|(unwrap|expect)_failed|slice_(index|error)_fail|handle_error)/;
const options = parse(readFileSync("wasm.toml", "utf8"));
const core = `${options["out-dir"]}/${options["out-name"]}`;

/** Remembers the slow steps by what went into them. */
async function cached(inputs, make) {
  const path = `target/bundle-cache/${inputs.reduce((hash, input) => hash.update(input), createHash("sha256")).digest("hex")}`;
  mkdirSync("target/bundle-cache", { recursive: true });
  if (!existsSync(path)) writeFileSync(path, await make());
  return readFileSync(path);
}

/** A panic ends in a trap, and its message is never shown. Trapping at once saves the code that would write it. */
function withBarePanics(bytes) {
  const module = binaryen.readBinary(bytes);
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const own = module.getFunctionByIndex(index);
    if (PANICS.test(binaryen.Function.getName(own))) binaryen.Function.setBody(own, module.unreachable());
  }
  binaryen.setDebugInfo(true);
  const [quiet, { offset, data }] = [
    Buffer.from(module.emitBinary()),
    module.getDataSegmentInfo(module.getDataSegment(".rodata")),
  ];
  const constants = Buffer.from(data);
  withoutLocations(constants, offset).copy(quiet, quiet.indexOf(constants));
  return quiet;
}

/** Blanks the places that panics would name. Each is four words: a file name's address and length, a line and a column. */
function withoutLocations(constants, address) {
  const blanked = Buffer.from(constants);
  for (let at = 0; at + 16 <= constants.length; at += 4) {
    const [start, length] = [constants.readUInt32LE(at) - address, constants.readUInt32LE(at + 4)];
    if (start >= 0 && length < 300 && /^[\w/.-]+\.rs$/.test(constants.toString("latin1", start, start + length)))
      blanked.fill(0, at, at + 16).fill(0, start, start + length);
  }
  return blanked;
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
  execFileSync("wasm-bindgen", [...flags, `target/${target}/${options.profile}/cyclotome.wasm`], { stdio: "inherit" });
  const recipe = [PANICS, withBarePanics, withoutLocations, options["wasm-opt"]].join();
  return cached([readFileSync(`${core}_bg.wasm`), recipe], () => {
    writeFileSync(`${core}_quiet.wasm`, withBarePanics(readFileSync(`${core}_bg.wasm`)));
    execFileSync("wasm-opt", [...options["wasm-opt"], `${core}_quiet.wasm`, "-o", `${core}_small.wasm`], {
      stdio: "inherit",
    });
    return readFileSync(`${core}_small.wasm`);
  });
}

/** The module without the functions that `code` never calls. */
function trimmed(whole, code) {
  const names = WebAssembly.Module.exports(new WebAssembly.Module(whole)).map(({ name }) => name);
  const called = names.filter((name) => new RegExp(`\\.${name}\\b`).test(code));
  return cached([whole, "wasm-metadce", called.join()], () => {
    const graph = [{ name: "outside", root: true, reaches: called }, ...called.map((name) => ({ name, export: name }))];
    writeFileSync(`${core}_whole.wasm`, whole);
    writeFileSync(`${core}_graph.json`, JSON.stringify(graph));
    execFileSync("wasm-metadce", [`${core}_whole.wasm`, "-f", `${core}_graph.json`, "-o", `${core}_trimmed.wasm`]);
    return readFileSync(`${core}_trimmed.wasm`);
  });
}

function packed(module, packing) {
  const flagsOfXz = ["--stdout", "--check=none", "--lzma2=preset=9e,dict=2MiB,lc=4,pb=0"];
  const bytes = packing === "xz" ? execFileSync("xz", flagsOfXz, { input: module }) : gzipSync(module, { level: 9 });
  return { WASM: bytes.toString("base64"), WASM_LENGTH: module.length };
}

function font() {
  const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i)).join("");
  const italics = range(0x1d434, 0x1d467) + range(0x1d6fc, 0x1d714) + "ℎ";
  const characters = range(0x20, 0x7e) + italics + "\u00a0°±·×¼½üşπΦΨ–’“”…⋯−√∠≈≡≤→⊂⟨⟩ℚ₀₁₂₃₄₅₆₇₈₉";
  const whole = readFileSync(`${FONT_PACKAGE}/files/stix-two-math-latin-400-normal.woff2`);
  const settings = { targetFormat: "woff2", noLayoutClosure: true, noHinting: true, dropTables: ["GPOS"] };
  return cached([whole, characters, JSON.stringify(settings)], () => subsetFont(whole, characters, settings));
}

/** `define` gives the assets that the bundle holds. */
async function bundle(entry, { packing, format = "iife", define = {} } = {}) {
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
    alias: { "#core": `./${core}.js`, "#unpack": `./www/core/${packing}.ts` },
    // The generated bindings mention their own URL, on a path that is never taken.
    define: {
      "import.meta.url": '""',
      ...Object.fromEntries(Object.entries(define).map(([name, text]) => [name, JSON.stringify(text)])),
    },
    plugins: entry.endsWith(".css") ? [] : [inlineStyles],
  });
  return outputFiles[0].text;
}

/** A bundle with as much of the core as it uses. */
async function withCore(entry, packing, format) {
  const kind = { IS_PAGE: entry.startsWith("www/page/") };
  const WORKER = await bundle("www/core/worker.ts", { define: kind });
  const assets = { ...kind, WORKER, FONT: (await font()).toString("base64") };
  const module = packed(await trimmed(whole, await bundle(entry, { packing, format, define: assets })), packing);
  return { code: await bundle(entry, { packing, format, define: { ...assets, ...module } }), core: module.WASM };
}

const whole = await wasm();
const licence = readFileSync(`${FONT_PACKAGE}/LICENSE`, "utf8");
const notice =
  "/*! The licences of the libraries in this file are in cyclotome.notices.txt.\n" +
  `It includes a subset of the font STIX Two Math.\n\n${licence}*/\n`;
const decoder = readFileSync("node_modules/xz-decompress/dist/package/xz-decompress.js", "utf8");
const [pageStyles, page] = [await bundle("www/styles/page.css"), await withCore("www/page/page.ts", "gzip")];
const frameworkTypes = (name) =>
  readFileSync(`www/frameworks/${name}.d.ts`, "utf8").replace("../public", "./cyclotome.js");
const files = {
  "cyclotome.js": (await withCore("www/cyclotome.ts", "xz")).code + notice,
  "cyclotome.mjs": (await withCore("www/module.ts", "xz", "esm")).code + notice,
  "cyclotome.d.ts": readFileSync("www/public.d.ts", "utf8"),
  "cyclotome.react.d.ts": frameworkTypes("react"),
  "cyclotome.vue.d.ts": frameworkTypes("vue"),
  "cyclotome.notices.txt": notices(options.features.join(","), {
    "STIX Two Math": licence,
    "xz-decompress": `MIT.\n${decoder.slice(0, decoder.indexOf("*/") + 2)}`,
    "gifenc (in the page only)": readFileSync("node_modules/gifenc/LICENSE.md", "utf8"),
    "mediabunny (in the page only)": `Its source is at https://github.com/Vanilagy/mediabunny\n\n${readFileSync("node_modules/mediabunny/LICENSE", "utf8")}`,
    "The Rust standard library": "MIT OR Apache-2.0. Copyright (c) The Rust Project Contributors.",
  }),
  "lesson.html": readFileSync("examples/lesson.html", "utf8").replace("../dist/", ""),
  "index.html": readFileSync("index.html", "utf8")
    .replace(/<!--.*-->\s*<link rel="stylesheet".*>/, () => `<style>${pageStyles}</style>`)
    .replace("</template>", (end) => page.core + end)
    .replace(/<script src.*<\/script>/, () => `<script>${page.code}${notice}</script>`),
};
mkdirSync("dist", { recursive: true });
for (const [name, text] of Object.entries(files)) {
  writeFileSync(`dist/${name}`, text);
  const kilobytes = (data) => Math.round(Buffer.byteLength(data) / 1000);
  if (text.length > 100_000)
    console.log(`dist/${name}: ${kilobytes(text)} KB, ${kilobytes(gzipSync(text))} KB gzipped`);
}
