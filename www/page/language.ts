/** The full page's language: the address's, or else the browser's. */

import { ENGLISH, findLanguage } from "../core/language";
import { registry } from "../core/registry";
import { html } from "../dom";
import { currentQuery } from "./query";

const asked = currentQuery().get("lang");

export const language = (asked === null ? navigator.languages : [asked]).map(findLanguage).find(Boolean) ?? ENGLISH;
export const { say } = language;

/** Nothing while English is the only language. Choosing loads the page again, whose address holds all its state. */
export function languageMenu(): HTMLElement[] {
  const tags = ["en", ...[...registry.catalogues.values()].map(({ tag }) => tag)];
  if (tags.length === 1) return [];
  const option = (tag: string): HTMLElement => {
    const name = new Intl.DisplayNames(tag, { type: "language" }).of(tag) ?? tag;
    return html("option", { value: tag, lang: tag, selected: tag === language.tag }, name);
  };
  const menu = html("select", { id: "language", "aria-label": say("Language") }, ...tags.map(option));
  menu.addEventListener("change", () => {
    const address = new URL(location.href);
    address.searchParams.set("lang", menu.value);
    location.assign(address);
  });
  return [menu];
}
