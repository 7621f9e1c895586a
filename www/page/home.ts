/** The first screen: the finished 17-gon, the question, three ways in, and the map. Any other address skips it. */

import { button, html } from "../dom";
import type { Widget } from "../element/widget";
import { icon, type Icon } from "../icons";
import { explainPolygon, practisePolygon, watchSeventeen } from "../state/choices";
import type { Transition } from "../state/show";
import { say } from "./language";
import { PolygonMap } from "./map";

function way(name: Icon, title: string, detail: string, go: () => void): HTMLElement {
  return button({ class: "way" }, go, icon(name), html("strong", {}, title), " ", html("span", {}, detail));
}

export function buildHome(figure: HTMLElement, widget: Widget): void {
  const { store } = widget;
  const turnToPicture = (): void => {
    scrollTo(0, 0);
    void store.settled().then(() => widget.focus());
  };
  const entering = (transition: Transition) => (): void => {
    store.change(transition);
    turnToPicture();
  };
  const ways = html(
    "div",
    { class: "ways" },
    way("play", say("Watch it drawn"), say("All 17 sides, one move after another"), entering(watchSeventeen)),
    way("why", say("Show me why"), say("One idea at a time, starting with 5 sides"), entering(explainPolygon(5))),
    way(
      "compass",
      say("Try it yourself"),
      say("Take the compass, and start with 6 sides"),
      entering(practisePolygon(6)),
    ),
  );
  const map = new PolygonMap(store, turnToPicture);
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
  void store.settled().then(() => still?.remove());
  figure.after(
    question,
    ways,
    html("section", { class: "atlas" }, html("h3", {}, say("Or choose a number of sides")), map.element),
  );
  store.watch(
    ({ isHome }) => [isHome],
    ({ isHome }) => document.documentElement.classList.toggle("home", isHome),
  );
}
