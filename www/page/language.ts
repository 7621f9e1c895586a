/** The full page's language: the address's, the one that the reader has chosen, or else the browser's. */

import { ENGLISH, findLanguage, type Language } from "../core/language";
import { register, registry, type Catalogue } from "../core/registry";
import { html } from "../dom";
import { unpackPart } from "./parts";
import { preference } from "./preferences";

const asked = preference("lang");

const templates = [...document.querySelectorAll<HTMLTemplateElement>("template.language")];

/** Unpacks only what could serve for the tag. */
function load(tag: string): Language | undefined {
  const [wanted] = tag.trim().toLowerCase().split(/[-_]/);
  for (const template of templates) {
    const own = template.lang.toLowerCase();
    if (own.split("-")[0] === wanted && !registry.catalogues.has(own))
      register(JSON.parse(unpackPart(template)) as Catalogue);
  }
  return findLanguage(tag);
}

function firstAvailable(tags: readonly string[]): Language {
  for (const tag of tags) {
    const found = load(tag);
    if (found) return found;
  }
  return ENGLISH;
}

export const language = firstAvailable(asked === undefined ? navigator.languages : [asked]);
export const { say } = language;

export function languageMenu(choose: (tag: string) => void): HTMLElement {
  const option = (tag: string, name = tag): HTMLElement =>
    html("option", { value: tag, lang: tag, selected: tag === language.tag }, name);
  const options = [option("en", "English"), ...templates.map(({ lang, dataset }) => option(lang, dataset.name))];
  const menu = html("select", { id: "language", autocomplete: "off", "aria-label": say("Language") }, ...options);
  menu.addEventListener("change", () => choose(menu.value));
  return menu;
}
