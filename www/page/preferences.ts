/** The language and the theme that the reader has chosen. They hold across Back, and on her next visit. */

import { currentQuery } from "./query";

type Name = "lang" | "theme";

/** index.html reads the theme's too, before the first paint. */
const keyOf = (name: Name): string => `cyclotome-${name}`;

function stored(storage: "localStorage" | "sessionStorage", name: Name): string | undefined {
  try {
    return window[storage].getItem(keyOf(name)) ?? undefined;
  } catch {
    // The browser forbids storage.
    return undefined;
  }
}

export function remember(name: Name, value: string): void {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(keyOf(name), value);
  } catch {
    // The address still holds it.
  }
}

/** What she has chosen since this tab was opened. */
export const chosenInThisTab = (name: Name): string | undefined => stored("sessionStorage", name);

/**
 * A link's own value comes first, but an address that she comes back to is older than her choice. A figure in
 * someone's notes has only its address.
 */
export function preference(name: Name): string | undefined {
  const query = currentQuery();
  const asked = query.get(name) ?? undefined;
  if (query.has("embed")) return asked;
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const newer = navigation?.type === "back_forward" ? chosenInThisTab(name) : undefined;
  return newer ?? asked ?? stored("localStorage", name);
}
