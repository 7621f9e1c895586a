// Puts the full page together, in the order in which a reader needs its parts.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const ascii = (text) => text.replace(/[&<"\P{ASCII}]/gu, (c) => `&#${c.codePointAt(0)};`);
/** www/page/parts.ts reads it. */
const packedPart = (text) => gzipSync(text, { level: 9 }).toString("base64");

/**
 * An exported picture, as it stands in for the canvas. It takes the page's colours. It has no labels, since their
 * places depend on the canvas's size. The camera fits the shorter side, and so does a square view box.
 */
function still(svg) {
  const [width, height] = /viewBox="0 0 (\S+) (\S+)"/.exec(svg).slice(1).map(Number);
  const side = Math.min(width, height);
  const variables = readFileSync("www/styles/colours.css", "utf8").matchAll(/(--\w+):.*--if-light, (#\w+)/g);
  let paths = svg.match(/<path .*/g).join("");
  for (const [, name, colour] of variables) paths = paths.replaceAll(colour, `var(${name})`);
  const box = [(width - side) / 2, (height - side) / 2, side, side].join(" ");
  return `<svg class="still" viewBox="${box}" aria-hidden="true" stroke-linecap="round" stroke-linejoin="round">${paths}</svg>`;
}

function languageTemplate(catalogue) {
  const { tag } = catalogue;
  const [first, ...rest] = new Intl.DisplayNames(tag, { type: "language" }).of(tag);
  const name = first.toLocaleUpperCase(tag) + rest.join("");
  return `<template class="language" lang="${tag}" data-name="${ascii(name)}">${packedPart(JSON.stringify(catalogue))}</template>`;
}

export function fullPage({ styles, picture, catalogues, script, core, encoders, notices }) {
  const filled = (text) => (start) => start + text;
  return readFileSync("index.html", "utf8")
    .replace(/<!--.*-->\s*<link rel="stylesheet".*>/, () => `<style>${styles}</style>`)
    .replace('<svg class="still"></svg>', () => still(picture))
    .replace('<template class="language"></template>', () => catalogues.map(languageTemplate).join(""))
    .replace('<template id="core">', filled(core))
    .replace('<template id="encoders">', filled(packedPart(encoders)))
    .replace('<template id="notices">', filled(ascii(notices)))
    .replace(/<script src="www.*<\/script>/, () => `<script>${script}</script>`);
}
