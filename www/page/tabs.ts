/** The tabs that choose what stands beside the construction. */

import { button } from "../dom";
import type { PolygonConstruction } from "../element/element";
import type { Widget } from "../element/widget";
import { VIEWS, VIEW_NAMES } from "../views/table";
import { language, say } from "./language";

export function buildTabs(figure: PolygonConstruction, widget: Widget): void {
  const tabs = VIEW_NAMES.map((name) => {
    const view = `construction ${name}`;
    const choose = (): void => {
      widget.closeSteps();
      figure.view = view;
      // On a phone the tabs stand below the picture, and what they open would be out of sight.
      void Promise.allSettled([figure.ready]).then(() => {
        if (widget.tabs.getBoundingClientRect().top > innerHeight / 4) widget.tabs.scrollIntoView();
      });
    };
    return button({ value: view }, choose, language.text(VIEWS[name].tab));
  });
  const reflect = (): void => {
    for (const tab of tabs) tab.setAttribute("aria-pressed", String(tab.value === figure.view));
  };
  new MutationObserver(reflect).observe(figure, { attributeFilter: ["view"] });
  reflect();
  Object.assign(widget.tabs, { role: "group", ariaLabel: say("Why it works") });
  widget.tabs.append(...tabs);
}
