/** The first screen: the finished 17-gon, the question, three ways in, and the map. Any other address skips it. */

import { button, html } from "../dom";
import type { PolygonConstruction } from "../element/element";
import { ATTRIBUTES } from "../element/settings";
import { hasSource } from "../element/source";
import type { Widget } from "../element/widget";
import { icon, type Icon } from "../icons";
import { choosePolygon, queryOf } from "./address";
import { currentQuery } from "./query";
import { say } from "./language";
import { PolygonMap } from "./map";

const namesNothing = (query: URLSearchParams): boolean =>
  ATTRIBUTES.every((name) => name === "theme" || !query.has(name));

function way(name: Icon, title: string, detail: string, go: () => void): HTMLElement {
  return button({ class: "way" }, go, icon(name), html("strong", {}, title), " ", html("span", {}, detail));
}

export function buildHome(figure: PolygonConstruction, widget: Widget): void {
  const enter = (attributes: Partial<PolygonConstruction>): void => {
    Object.assign(figure, attributes);
    scrollTo(0, 0);
    void Promise.allSettled([figure.ready]).then(() => widget.focus());
  };
  const watch = (): void => {
    enter({ n: 17, frame: 0 });
    figure.play();
  };
  const ways = html(
    "div",
    { class: "ways" },
    way("play", say("Watch it drawn"), say("All 17 sides, one move after another"), watch),
    way("why", say("Show me why"), say("One idea at a time, starting with 5 sides"), () =>
      enter({ n: 5, mode: "explain" }),
    ),
    way("compass", say("Try it yourself"), say("Take the compass, and start with 6 sides"), () =>
      enter({ n: 6, mode: "practice", view: "construction" }),
    ),
  );
  const map = new PolygonMap(figure, (n) => {
    choosePolygon(figure, n);
    enter({});
  });
  map.present = 17;
  const question = html(
    "div",
    { class: "question" },
    html("h2", {}, say("Why 17 sides, but never 7?")),
    html(
      "p",
      {},
      say(
        "A compass and a straightedge can draw this 17-sided polygon exactly. They can never draw one with 7 equal sides and angles.",
      ),
    ),
  );
  const still = document.querySelector(".still");
  void Promise.allSettled([figure.ready]).then(() => still?.remove());
  figure.after(
    question,
    ways,
    html("section", { class: "atlas" }, html("h3", {}, say("Or choose a number of sides")), map.element),
  );

  let isHome = false;
  const show = (isShown: boolean): void => {
    isHome = isShown;
    widget.isPoster = isShown;
    document.documentElement.classList.toggle("home", isShown);
  };
  const followAddress = (): void =>
    show(namesNothing(currentQuery()) && !hasSource(figure) && location.hash !== "#calculator");
  followAddress();
  addEventListener("popstate", followAddress);
  new MutationObserver(() => {
    if (!isHome || (namesNothing(queryOf(figure)) && !hasSource(figure))) return;
    show(false);
    // Without n, the last frame would have the address of the first screen.
    if (!figure.hasAttribute("n") && !hasSource(figure)) figure.n = 17;
  }).observe(figure, { attributeFilter: ATTRIBUTES, childList: true });
}
