/** The present state as something to paste or to keep. Every value is escaped on its way in. */

import { SCRIPT_TYPE, hasSource, inlined } from "../element/source";
import { queryOf } from "./address";
import { language } from "./language";
import { fragmentOf } from "./script";

/** Of an embedded figure, in pixels. */
const HEIGHT = 640;

export const escaped = (text: string): string =>
  text.replaceAll("&", "&amp;").replace(/[<>"']/g, (character) => `&#${String(character.charCodeAt(0))};`);

/** The page's own script and styles, read before anything else runs. */
const source = {
  script: document.currentScript?.textContent ?? "",
  styles: document.querySelector("style")?.textContent ?? "",
};

const markupOf = (selector: string): string => document.querySelector(selector)?.outerHTML ?? "";

/** What is shared: the figure's attributes, and the text of its script if it has one. */
export interface Shared {
  figure: Element;
  script: string | undefined;
  title: string;
}

/** For the element alone, whose defaults are not the page's. */
function stateOf(figure: Element): URLSearchParams {
  const query = queryOf(figure, new URLSearchParams(), {});
  if (query.get("modulus") === "n" && !query.get("view")?.includes("lattice")) query.delete("modulus");
  return completed(query, figure);
}

/** An embedded page has no menu of languages, so it keeps that of the notes round it, whatever the browser's is. */
function embeddedState(figure: Element): URLSearchParams {
  const query = stateOf(figure);
  query.set("lang", language.tag);
  return query;
}

/** A script gives n, and travels with the link whether or not it was fetched. */
function completed(query: URLSearchParams, figure: Element): URLSearchParams {
  if (hasSource(figure)) for (const name of ["n", "method", "chain", "src"]) query.delete(name);
  else if (!query.has("n")) query.set("n", "17");
  if (language.catalogue) query.set("lang", language.tag);
  return query;
}

const address = (query: URLSearchParams): string => new URL(`?${query.toString()}`, location.href).href;

export function link({ figure, script }: Shared): string {
  return address(completed(queryOf(figure), figure)) + fragmentOf(script);
}

export function linkToScript(script: string): string {
  return address(new URLSearchParams()) + fragmentOf(script);
}

export function iframe({ figure, script, title }: Shared): string {
  return `<iframe src="${escaped(`${address(embeddedState(figure))}&embed${fragmentOf(script)}`)}" title="${escaped(title)}" width="100%" height="${String(HEIGHT)}" style="border:0" loading="lazy" allowfullscreen></iframe>`;
}

/** The picture inside shows until the script has run. The height is fixed, so that nothing moves then. */
export function snippet({ figure, script: text, title }: Shared, picture: string | undefined): string {
  const attributes = [...stateOf(figure)].map(([name, value]) => ` ${name}="${escaped(value)}"`).join("");
  const fallback =
    picture &&
    `<img alt="${escaped(title)}" style="display:block;width:100%;height:68%;object-fit:contain" src="data:image/svg+xml,${encodeURIComponent(picture)}">`;
  const files = ["cyclotome.js", ...(language.catalogue ? [`cyclotome.${language.tag}.js`] : [])];
  const script = files
    .map((file) => `<script defer src="${escaped(new URL(file, location.href).href)}"></script>`)
    .join("\n");
  // A blank line would end the HTML in a Markdown file.
  const inline =
    text === undefined
      ? ""
      : `<script type="${SCRIPT_TYPE}">\n${inlined(text)
          .replace(/^\s*\n/gm, "")
          .trimEnd()}\n</script>`;
  return `${script}\n<polygon-construction${attributes} style="display:block;height:${String(HEIGHT)}px">${inline}${fallback ?? ""}</polygon-construction>`;
}

/** One file that holds everything, and opens as the element alone. */
export function offlinePage({ figure, script, title }: Shared, flags = "embed"): string {
  return [
    `<!doctype html><html lang="${escaped(language.tag)}" data-query="${escaped(`${embeddedState(figure).toString()}&${flags}`)}" data-fragment="${escaped(fragmentOf(script))}"><meta charset="utf-8">`,
    `<meta name="viewport" content="width=device-width, initial-scale=1"><title>${escaped(title)}</title>`,
    `<style>${source.styles}</style><main><div class="desk"></div></main>`,
    markupOf(`template.language[lang="${CSS.escape(language.tag)}"]`),
    `<script>${source.script}</script>`,
    markupOf("template#core"),
    `${markupOf("template#notices")}</html>`,
  ].join("\n");
}
