/** The present state as something to paste or to keep. Every value is escaped on its way in. */

import { packed } from "../core/gzip";
import { queryOf } from "./address";

const escaped = (text: string): string =>
  text.replaceAll("&", "&amp;").replace(/[<>"']/g, (character) => `&#${String(character.charCodeAt(0))};`);

/** The page's own script and styles, read before anything else runs. */
const source = {
  script: document.currentScript?.textContent ?? "",
  styles: document.querySelector("style")?.textContent ?? "",
};

/** For the element alone, whose defaults are not the page's. */
function stateOf(figure: Element): URLSearchParams {
  const query = queryOf(figure, new URLSearchParams(), {});
  if (query.get("modulus") === "n" && !query.get("view")?.includes("lattice")) query.delete("modulus");
  return withSides(query);
}

function withSides(query: URLSearchParams): URLSearchParams {
  if (!query.has("n")) query.set("n", "17");
  return query;
}

const address = (query: URLSearchParams): string => new URL(`?${query.toString()}`, location.href).href;

export function link(figure: Element): string {
  return address(withSides(queryOf(figure)));
}

export function iframe(figure: Element, title: string): string {
  return `<iframe src="${escaped(`${address(stateOf(figure))}&embed`)}" title="${escaped(title)}" width="100%" height="640" style="border:0"></iframe>`;
}

/** The picture inside shows wherever the script does not run. */
export function snippet(figure: Element, title: string, picture: string | undefined): string {
  const attributes = [...stateOf(figure)].map(([name, value]) => ` ${name}="${escaped(value)}"`).join("");
  const fallback =
    picture &&
    `<img alt="${escaped(title)}" style="max-width:100%" src="data:image/svg+xml,${encodeURIComponent(picture)}">`;
  const script = `<script src="${escaped(new URL("cyclotome.js", location.href).href)}"></script>`;
  return `${script}\n<polygon-construction${attributes}>${fallback ?? ""}</polygon-construction>`;
}

/** One file that holds everything, and opens as the element alone. */
export function offlinePage(figure: Element, title: string): string {
  return [
    `<!doctype html><html lang="en" data-query="${escaped(`${stateOf(figure).toString()}&embed`)}"><meta charset="utf-8">`,
    `<meta name="viewport" content="width=device-width, initial-scale=1"><title>${escaped(title)}</title>`,
    `<style>${source.styles}</style><main></main>`,
    `<template id="core">${packed}</template><script>${source.script}</script></html>`,
  ].join("\n");
}
