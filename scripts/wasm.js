// Compiles the core to wasm, and loads it in Node.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "smol-toml";

const TARGET = "wasm32-unknown-unknown";
const options = parse(readFileSync("wasm-pack.toml", "utf8"));

export const FEATURES = options.features.join(",");

/** The kinds of build. `bindings` is the folder for what wasm-bindgen writes. */
export const RELEASE = { profile: options.profile, bindings: options["out-dir"] };
export const QUICK = { profile: "quick", bindings: "target/quick-pkg" };
/** A link to whichever was built last, for tsconfig.json and the reference pictures. */
export const LATEST = { bindings: "target/core" };

const stemOf = (kind) => `${kind.bindings}/${options["out-name"]}`;
export const bindingsOf = (kind) => `./${stemOf(kind)}.js`;

const digest = (inputs) => inputs.reduce((hash, input) => hash.update(input), createHash("sha256")).digest("hex");

/** Remembers a slow step by what went into it. */
export async function cached(inputs, make) {
  const path = `target/bundle-cache/${digest(inputs)}`;
  mkdirSync("target/bundle-cache", { recursive: true });
  if (!existsSync(path)) writeFileSync(path, await make());
  return readFileSync(path);
}

function compile({ profile }) {
  const features = ["--no-default-features", "--features", FEATURES];
  // Cargo optimises across crates only if the module is all that it builds, with no rlib beside it.
  const library = ["--lib", "--crate-type", "cdylib", "--target", TARGET, "--profile", profile];
  // File names would otherwise carry the builder's home folder into the bundle.
  const env = {
    ...process.env,
    CARGO_ENCODED_RUSTFLAGS: `--remap-path-prefix=${process.env.CARGO_HOME ?? `${homedir()}/.cargo`}=cargo`,
  };
  execFileSync("cargo", ["rustc", "--quiet", "--locked", ...library, ...features], { stdio: "inherit", env });
  return `target/${TARGET}/${profile}/cyclotome.wasm`;
}

function bind(kind, compiled) {
  const flags = ["--target", options.target, "--out-name", options["out-name"], "--out-dir", kind.bindings];
  flags.push(...options["wasm-bindgen"]);
  const stamp = `${kind.bindings}/made-from`;
  const inputs = digest([readFileSync(compiled), flags.join()]);
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== inputs) {
    execFileSync("wasm-bindgen", [...flags, compiled], { stdio: "inherit" });
    writeFileSync(stamp, inputs);
  }
  rmSync(LATEST.bindings, { force: true });
  symlinkSync(basename(kind.bindings), LATEST.bindings);
}

/** The module's bytes. */
export async function buildCore(kind) {
  bind(kind, compile(kind));
  const bound = `${stemOf(kind)}_bg.wasm`;
  if (kind === QUICK) return readFileSync(bound);
  return cached([readFileSync(bound), options["wasm-opt"].join()], () => {
    const small = `${stemOf(kind)}_small.wasm`;
    execFileSync("wasm-opt", [...options["wasm-opt"], bound, "-o", small], { stdio: "inherit" });
    return readFileSync(small);
  });
}

/** The bindings of a module that has been built, ready to be called. */
export async function importCore(kind) {
  const module = readFileSync(`${stemOf(kind)}_bg.wasm`);
  // Node would otherwise give the bindings of an earlier build again.
  const core = await import(`${pathToFileURL(bindingsOf(kind)).href}?${digest([module])}`);
  core.initSync({ module });
  return core;
}
