/** The header: the title, the field for n, the map, the method, sharing, the language and the theme. */

import type { Sides } from "#core";
import { core } from "../core/guarded";
import { loadCore } from "../core/load";
import { button, html } from "../dom";
import type { Widget } from "../element/widget";
import { icon, iconButton } from "../icons";
import { hasSource, methodOf } from "../state/attributes";
import { adjust, chooseMethod, goHome } from "../state/choices";
import { sidesAsked, type Show } from "../state/show";
import type { Store } from "../state/store";
import type { AddressBar } from "./address";
import { dropdown } from "./dropdown";
import { languageMenu, say } from "./language";
import { PolygonMap } from "./map";
import { remember } from "./preferences";
import { SidesField } from "./sides-field";

const menuValue = (show: Show): string => (hasSource(show) ? "file" : methodOf(show));

/** There are none for a faulty n, of which the figure itself tells. The core must be loaded. */
function sidesOf(show: Show): Sides | undefined {
  try {
    return core.readSides(String(sidesAsked(show)), menuValue(show));
  } catch {
    return undefined;
  }
}

function methodMenu(store: Store): HTMLSelectElement {
  const menu = html(
    "select",
    // The browser would otherwise put back what it held before a reload.
    { id: "method", autocomplete: "off" },
    html("option", { value: "tower" }, say("Standard")),
    html("option", { value: "classical" }, say("From history")),
    html("option", { value: "chain" }, say("Along a chain")),
    html("option", { value: "neusis" }, say("With a marked ruler")),
    html("option", { value: "file", hidden: true, disabled: true }, say("Your own")),
  );
  menu.addEventListener("change", () => store.change(chooseMethod(menu.value)));
  return menu;
}

function themeButton(store: Store): HTMLElement {
  return iconButton("theme", say("Switch between light and dark"), undefined, () => {
    const theme = getComputedStyle(document.documentElement).colorScheme === "dark" ? "light" : "dark";
    remember("theme", theme);
    store.change(adjust({ theme }));
  });
}

function homeLink(store: Store, address: AddressBar): HTMLElement {
  const link = html("a", {}, "Cyclotome");
  store.watch(
    ({ attributes }) => [attributes.theme],
    (show) => (link.href = address.urlOf(goHome(show))),
  );
  link.addEventListener("click", (event) => {
    // With one of these keys, it opens somewhere else.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (!store.value.isHome) store.change(goHome);
    scrollTo(0, 0);
  });
  return link;
}

export function buildHeader(header: HTMLElement, widget: Widget, address: AddressBar, share: () => void): void {
  const { store } = widget;
  const field = new SidesField(store);
  const method = methodMenu(store);
  const map = new PolygonMap(store, () => {
    closeMap();
    widget.focus();
  });
  const mapOpener = html(
    "button",
    { type: "button", class: "map-opener" },
    icon("map"),
    html("span", {}, say("All polygons")),
  );
  const closeMap = dropdown(mapOpener, map.element);

  let hasCore = false;
  const render = (show: Show): void => {
    const sides = hasCore ? sidesOf(show) : undefined;
    field.render(show, sides);
    method.value = menuValue(show);
    map.present = hasSource(show) ? undefined : sides?.n;
    const subject = sides && !show.isHome ? `${say("The regular {n}-gon", { n: String(sides.n) })} · ` : "";
    document.title = `${subject}Cyclotome`;
  };
  store.watch((show) => [sidesAsked(show), menuValue(show), show.isHome, show.entry], render);
  // The figure reports a core that cannot be loaded.
  loadCore().then(
    () => {
      hasCore = true;
      render(store.value);
    },
    () => undefined,
  );

  // On a phone the options wait behind one button.
  const menu = html("button", { type: "button", class: "icon-button menu", "aria-label": say("Menu") }, icon("menu"));
  const options = html(
    "div",
    { class: "options" },
    html("label", { for: "method" }, say("Method")),
    method,
    button({ class: "offer" }, share, say("Share")),
    languageMenu((tag) => address.reloadIn(tag)),
    themeButton(store),
  );
  dropdown(menu, options);
  header.querySelector("h1")?.replaceChildren(homeLink(store, address));
  header.append(field.element, mapOpener, map.element, menu, options, field.problem);
}
