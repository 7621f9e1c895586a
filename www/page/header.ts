/** The field for n, its neighbours and the map, the method, sharing and the theme. */

import type { Sides } from "#core";
import { core } from "../core/guarded";
import { loadCore } from "../core/load";
import { button, html } from "../dom";
import type { PolygonConstruction } from "../element/element";
import { hasSource } from "../element/source";
import { icon, iconButton } from "../icons";
import { choosePolygon, leaveScript } from "./address";
import { currentQuery } from "./query";
import { dropdown } from "./dropdown";
import { language, languageMenu, say } from "./language";
import { PolygonMap } from "./map";

/** Of the first screen, in the present theme and language. */
function homeAddress(): string {
  const kept = [...currentQuery()].filter(([name]) => name === "theme" || name === "lang");
  return kept.length > 0 ? `?${new URLSearchParams(kept).toString()}` : location.pathname;
}

export function buildHeader(header: HTMLElement, figure: PolygonConstruction, share: () => void): void {
  const field = html("input", {
    id: "n",
    name: "n",
    autocomplete: "off",
    spellcheck: "false",
    enterkeyhint: "go",
    "aria-describedby": "problem",
  });
  const problem = html("p", { id: "problem", role: "alert" });
  let sides: Sides | undefined;

  const choose = (n: number | undefined): void => {
    if (n === undefined) return;
    choosePolygon(figure, n);
    void reflect();
  };
  const submit = async (): Promise<void> => {
    try {
      await loadCore();
      const { n } = core.readSides(field.value, figure.method);
      if (n === sides?.n) await reflect();
      else choose(n);
    } catch (error) {
      problem.textContent = language.explain(error);
      field.setAttribute("aria-invalid", "true");
    }
  };
  field.addEventListener("change", () => void submit());
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter") void submit();
    if (event.key === "ArrowUp" || event.key === "ArrowDown")
      choose(event.key === "ArrowUp" ? sides?.next : sides?.previous);
  });

  const previous = iconButton("previous", say("Previous constructible polygon"), undefined, () =>
    choose(sides?.previous),
  );
  const next = iconButton("next", say("Next constructible polygon"), undefined, () => choose(sides?.next));
  const map = new PolygonMap(figure, (n) => {
    closeMap();
    choose(n);
  });
  const mapOpener = html(
    "button",
    { type: "button", class: "map-opener" },
    icon("map"),
    html("span", {}, say("All polygons")),
  );
  const closeMap = dropdown(mapOpener, map.element);
  const method = html(
    "select",
    { id: "method" },
    html("option", { value: "tower" }, say("Standard")),
    html("option", { value: "classical" }, say("From history")),
    html("option", { value: "chain" }, say("Along a chain")),
    html("option", { value: "neusis" }, say("With a marked ruler")),
    html("option", { value: "file", hidden: true, disabled: true }, say("Your own")),
  );
  method.addEventListener("change", () => {
    const { n } = figure;
    if (hasSource(figure)) leaveScript(figure);
    Object.assign(figure, { n, method: method.value, frame: null, card: null });
  });
  const theme = iconButton("theme", say("Switch between light and dark"), undefined, () => {
    figure.theme = getComputedStyle(document.documentElement).colorScheme === "dark" ? "light" : "dark";
  });

  /** Shows the figure's attributes in the header. */
  async function reflect(): Promise<void> {
    const text = (hasSource(figure) ? null : figure.getAttribute("n")) ?? String(figure.n);
    method.value = hasSource(figure) ? "file" : figure.method;
    problem.textContent = "";
    field.removeAttribute("aria-invalid");
    try {
      await loadCore();
      sides = core.readSides(text, figure.method);
    } catch {
      // The figure itself says what is wrong with its attribute.
      sides = undefined;
    }
    field.value = sides ? String(sides.n) : text;
    const isNamed = figure.hasAttribute("n") || hasSource(figure);
    document.title =
      sides && isNamed ? `${say("The regular {n}-gon", { n: String(sides.n) })} · Cyclotome` : "Cyclotome";
    previous.disabled = sides?.previous === undefined;
    next.disabled = sides?.next === undefined;
    map.present = hasSource(figure) ? undefined : sides?.n;
  }

  new MutationObserver(() => void reflect()).observe(figure, { attributeFilter: ["n", "method"], childList: true });
  // A script's n is known once it has been drawn.
  figure.addEventListener("framechange", () => {
    if (figure.n !== sides?.n) void reflect();
  });
  void reflect();
  const home = html("a", { href: homeAddress() }, "Cyclotome");
  home.addEventListener("click", () => (home.href = homeAddress()));
  header.querySelector("h1")?.replaceChildren(home);

  // On a phone the options wait behind one button.
  const menu = html("button", { type: "button", class: "icon-button menu", "aria-label": say("Menu") }, icon("menu"));
  const options = html(
    "div",
    { class: "options" },
    html("label", { for: "method" }, say("Method")),
    method,
    button({ class: "offer" }, share, say("Share")),
    languageMenu(),
    theme,
  );
  dropdown(menu, options);
  header.append(
    html("div", { class: "sides" }, html("label", { for: "n" }, say("Sides")), previous, field, next),
    mapOpener,
    map.element,
    menu,
    options,
    problem,
  );
}
