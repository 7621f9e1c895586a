/** The tabs that choose what stands beside the construction. */

import { button } from "../dom";
import type { Widget } from "../element/widget";
import { textOf } from "../state/attributes";
import { chooseView } from "../state/choices";
import { VIEWS, VIEW_NAMES } from "../views/table";
import { language, say } from "./language";

export function buildTabs({ store, tabs: row }: Widget): void {
  const tabs = VIEW_NAMES.map((name) => {
    const view = `construction ${name}`;
    const choose = (): void => {
      store.change(chooseView(view));
      // On a phone the tabs stand below the picture, and what they open would be out of sight.
      void store.settled().then(() => {
        if (row.getBoundingClientRect().top > innerHeight / 4) row.scrollIntoView();
      });
    };
    return button({ value: view }, choose, language.text(VIEWS[name].tab));
  });
  store.watch(
    (show) => [textOf(show, "view")],
    (show) => {
      for (const tab of tabs) tab.setAttribute("aria-pressed", String(tab.value === textOf(show, "view")));
    },
  );
  Object.assign(row, { role: "group", ariaLabel: say("Why it works") });
  row.append(...tabs);
}
