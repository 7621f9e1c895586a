/** Line icons on a 24-pixel grid. */

import { button, svg } from "./dom";

const PATHS = {
  play: "M8 5.5v13l11-6.5z",
  pause: "M7.5 6h2.5v12H7.5zM14 6h2.5v12H14z",
  first: "M6.5 6v12M17 6l-6 6 6 6",
  last: "M17.5 6v12M7 6l6 6-6 6",
  previous: "M14.5 6l-6 6 6 6",
  next: "M9.5 6l6 6-6 6",
  previousChapter: "M11.5 6l-6 6 6 6M18 6l-6 6 6 6",
  nextChapter: "M12.5 6l6 6-6 6M6 6l6 6-6 6",
  zoomIn: "M12 6v12M6 12h12",
  zoomOut: "M6 12h12",
  side: "M10.5 4a6.5 6.5 0 100 13 6.5 6.5 0 000-13zM15.5 15.5L20 20M8 12.5l5-4",
  straightedge: "M3.5 16.5l13-13 4 4-13 13z",
  compass: "M12 3v2M12 5a1.8 1.8 0 100 3.6A1.8 1.8 0 0012 5zM11.2 8.5L6 21M12.8 8.5L18 21",
  ruler: "M3 16L16 3l5 5L8 21zM7.5 11.5l2.5 2.5M12.5 6.5L15 9",
  carry: "M9 3v3L4 19M9 6l5 13M15.5 9H22M19.5 6.5L22 9l-2.5 2.5",
  fullScreen: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3",
  redo: "M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3",
  list: "M9 7h10M9 12h10M9 17h10M5 7h.1M5 12h.1M5 17h.1",
  why: "M8.5 8.5a3.5 3.5 0 115.6 2.8c-1.3 1-2.1 1.6-2.1 3.2M12 18.5h.1",
  map: "M5 5h4v4H5zM15 5h4v4h-4zM5 15h4v4H5zM15 15h4v4h-4z",
  menu: "M5 7h14M5 12h14M5 17h14",
  theme: "M12 4a8 8 0 100 16 8 8 0 000-16zM12 4v16M12 8l5-2M12 12l7-3M12 16l8-3.5",
};

export type Icon = keyof typeof PATHS;

export function icon(name: Icon): SVGElement {
  return svg(
    "svg",
    { class: `icon icon-${name}`, viewBox: "0 0 24 24", "aria-hidden": "true" },
    svg("path", { d: PATHS[name] }),
  );
}

/** A button that has a key stays out of the tab order, which keeps the widget to a few stops. */
export function iconButton(name: Icon, label: string, key: string | undefined, action: () => void): HTMLButtonElement {
  const [title, tabindex] = key ? [`${label} (${key})`, -1] : [label, undefined];
  return button({ class: `icon-button ${name}`, "aria-label": label, title, tabindex }, action, icon(name));
}
