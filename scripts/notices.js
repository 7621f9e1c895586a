// The licences of the libraries inside the bundles, as one text.

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

const cargo = (...words) => execFileSync("cargo", words, { encoding: "utf8", maxBuffer: 1 << 26 });

/** The crates that are linked into the module, each with the folder of its source. */
function crates(features) {
  const [target, chosen] = ["wasm32-unknown-unknown", ["--locked", "--no-default-features", "--features", features]];
  const tree = cargo("tree", ...chosen, "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  const { packages } = JSON.parse(cargo("metadata", ...chosen, "--filter-platform", target, "--format-version", "1"));
  return packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`));
}

/** Where MIT is one of a choice, its text is enough. Some packages hold no text, or only the path of one. */
function texts({ manifest_path, license, authors, repository }) {
  const folder = dirname(manifest_path);
  const files = readdirSync(folder).filter((name) => /^licen[cs]e/i.test(name));
  const mit = license.includes("AND") ? [] : files.filter((name) => /mit/i.test(name));
  const found = (mit.length > 0 ? mit : files).map((name) => readFileSync(join(folder, name), "utf8").trim());
  const whole = found.filter((text) => text.includes("\n"));
  return whole.length > 0 ? whole : [`${license}, by ${authors.join(", ") || "its contributors"}. See ${repository}`];
}

/** `others` gives a text for each part that is no crate. Parts with the same text share it. */
export function notices(features, others) {
  const owned = crates(features).flatMap((crate) => texts(crate).map((text) => [crate.name, text]));
  const owners = new Map();
  for (const [name, text] of [...Object.entries(others), ...owned])
    owners.set(text, [...(owners.get(text) ?? []), name]);
  const sections = [...owners].map(([text, names]) => `== ${names.join(", ")} ==\n\n${text.trim()}\n`);
  return ["Cyclotome's scripts and page include the following.\n", ...sections].join("\n");
}
