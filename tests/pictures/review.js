// Writes a page with each changed picture beside its reference, and asks whether to accept them. See scripts/pictures.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline/promises";
import { pathToFileURL } from "node:url";
import { QUICK, buildCore } from "../../scripts/wasm.js";

const PAGE = "target/pictures.html";
const STYLES = `
  body { margin: 24px; font: 16px sans-serif; background: #eee }
  div { display: grid; grid-template-columns: repeat(3, 1fr); gap: 12px; align-items: start }
  figure { margin: 0 }
  img { max-width: 100%; grid-area: 1 / 1 }
  span { display: grid; justify-items: start; isolation: isolate }
  img + img { mix-blend-mode: difference }`;

const image = (svg) =>
  svg ? `<img alt="" src="data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}">` : "";
const figure = (title, ...pictures) =>
  `<figure><figcaption>${title}</figcaption><span>${pictures.map(image).join("")}</span></figure>`;
const captionOf = (svg) => /<title>(.*)<\/title>/.exec(svg ?? "")?.[1] ?? "There is none.";

function row({ name, before, after }) {
  const pictures = figure("Old", before) + figure("New", after) + figure("Their difference", before, after);
  const captions = captionOf(before) === captionOf(after) ? "" : `<p>${captionOf(before)}<p>${captionOf(after)}`;
  return `<h2>${name}</h2><div>${pictures}${captions}</div>`;
}

async function isAccepted() {
  if (process.argv.includes("--accept")) return true;
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question("Accept them all? [y/N] ");
  terminal.close();
  return /^y/i.test(answer.trim());
}

await buildCore(QUICK);
const { FOLDER, changes } = await import("./gallery.js");
mkdirSync(FOLDER, { recursive: true });
const changed = changes();
if (changed.length === 0) {
  console.log("No picture has changed.");
  process.exit(0);
}

const head = `<!doctype html><meta charset="utf-8"><title>Changed pictures</title><style>${STYLES}</style>`;
writeFileSync(PAGE, head + changed.map(row).join("\n"));
console.log(`Changed: ${changed.map(({ name }) => name).join(", ")}\nLook at them: ${pathToFileURL(PAGE).href}`);
if (!(await isAccepted())) {
  console.log("The references stay as they are. scripts/pictures --accept replaces them.");
  process.exit(1);
}
for (const { name, after } of changed) {
  if (after === undefined) rmSync(`${FOLDER}/${name}.svg`);
  else writeFileSync(`${FOLDER}/${name}.svg`, after);
}
console.log("Accepted.");
