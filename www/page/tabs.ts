/** The tabs that choose what stands beside the construction. */

import { button } from "../dom";
import type { PolygonConstruction } from "../element/element";
import type { Widget } from "../element/widget";
import { VIEWS, VIEW_NAMES, type ViewName } from "../views/table";
import { language, say } from "./language";

const isLong = (name: ViewName): number => Number(VIEWS[name].isLong === true);

/** Each tab's views, by its label. */
const TABS: [name: string, views: string][] = [
  ...VIEW_NAMES.map((name): [string, string] => [language.text(VIEWS[name].tab), name]),
  [say("All"), VIEW_NAMES.toSorted((a, b) => isLong(a) - isLong(b)).join(" ")],
];

export function buildTabs(figure: PolygonConstruction, widget: Widget): void {
  const tabs = TABS.map(([name, views]) => {
    const choose = (): void => {
      widget.closeSteps();
      figure.view = `construction ${views}`;
      // On a phone the tabs stand below the picture, and what they open would be out of sight.
      void Promise.allSettled([figure.ready]).then(() => {
        if (widget.tabs.getBoundingClientRect().top > innerHeight / 4) widget.tabs.scrollIntoView();
      });
    };
    return button({ value: `construction ${views}` }, choose, name);
  });
  const reflect = (): void => {
    for (const tab of tabs) tab.setAttribute("aria-pressed", String(tab.value === figure.view));
  };
  new MutationObserver(reflect).observe(figure, { attributeFilter: ["view"] });
  reflect();
  Object.assign(widget.tabs, { role: "group", ariaLabel: say("Why it works") });
  widget.tabs.append(...tabs);
}
