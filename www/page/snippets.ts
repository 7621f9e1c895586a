/** The present state as something to paste or to keep. Every value is escaped on its way in. */

import { SCRIPT_TYPE, inlined } from "../element/markup";
import { queryOf } from "../state/address";
import { PAGE_DEFAULTS, hasSource, type Asked } from "../state/attributes";
import { fragmentOf } from "./fragment";
import { language } from "./language";

/** Of an embedded asked, in pixels. */
const HEIGHT = 640;

export const escaped = (text: string): string =>
  text.replaceAll("&", "&amp;").replace(/[<>"']/g, (character) => `&#${String(character.charCodeAt(0))};`);

/** The page's own script and styles, read before anything else runs. */
const source = {
  script: document.currentScript?.textContent ?? "",
  styles: document.querySelector("style")?.textContent ?? "",
};

const markupOf = (selector: string): string => document.querySelector(selector)?.outerHTML ?? "";

/** What is shared. `script` is its text, whether that is inline or was fetched. */
export interface Shared {
  asked: Asked;
  script: string | undefined;
  title: string;
}

/** For the element alone, whose defaults are not the page's. */
function stateOf(asked: Asked): URLSearchParams {
  const query = queryOf(asked, {});
  if (query.get("modulus") === "n" && !query.get("view")?.includes("lattice")) query.delete("modulus");
  return completed(query, asked);
}

/** An embedded page has no menu of languages, so it keeps that of the notes round it, whatever the browser's is. */
function embeddedState(asked: Asked): URLSearchParams {
  const query = stateOf(asked);
  query.set("lang", language.tag);
  return query;
}

/** A script gives n, and travels with the link whether or not it was fetched. */
function completed(query: URLSearchParams, asked: Asked): URLSearchParams {
  if (hasSource(asked)) for (const name of ["n", "method", "chain", "src"]) query.delete(name);
  else if (!query.has("n")) query.set("n", "17");
  if (language.catalogue) query.set("lang", language.tag);
  return query;
}

const address = (query: URLSearchParams): string => new URL(`?${query.toString()}`, location.href).href;

export function link({ asked, script }: Shared): string {
  return address(completed(queryOf(asked, PAGE_DEFAULTS), asked)) + fragmentOf(script);
}

export function linkToScript(script: string): string {
  return address(new URLSearchParams()) + fragmentOf(script);
}

export function iframe({ asked, script, title }: Shared): string {
  return `<iframe src="${escaped(`${address(embeddedState(asked))}&embed${fragmentOf(script)}`)}" title="${escaped(title)}" width="100%" height="${String(HEIGHT)}" style="border:0" loading="lazy" allowfullscreen></iframe>`;
}

/** The picture inside shows until the script has run. The height is fixed, so that nothing moves then. */
export function snippet({ asked, script: text, title }: Shared, picture: string | undefined): string {
  const attributes = [...stateOf(asked)].map(([name, value]) => ` ${name}="${escaped(value)}"`).join("");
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
export function offlinePage({ asked, script, title }: Shared, flags = "embed"): string {
  return [
    `<!doctype html><html lang="${escaped(language.tag)}" data-query="${escaped(`${embeddedState(asked).toString()}&${flags}`)}" data-fragment="${escaped(fragmentOf(script))}"><meta charset="utf-8">`,
    `<meta name="viewport" content="width=device-width, initial-scale=1"><title>${escaped(title)}</title>`,
    `<style>${source.styles}</style><main><div class="desk"></div></main>`,
    markupOf(`template.language[lang="${CSS.escape(language.tag)}"]`),
    `<script>${source.script}</script>`,
    markupOf("template#core"),
    `${markupOf("template#notices")}</html>`,
  ].join("\n");
}
