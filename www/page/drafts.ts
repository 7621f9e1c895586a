/** The last few scripts that were typed here, so that choosing something else loses none. */

const KEY = "cyclotome-drafts";
const MOST_DRAFTS = 5;

/** The latest first. Where the browser forbids storage, there are none. */
export function drafts(): string[] {
  try {
    const kept: unknown = JSON.parse(localStorage.getItem(KEY) ?? "[]");
    return Array.isArray(kept) ? kept.filter((draft) => typeof draft === "string") : [];
  } catch {
    return [];
  }
}

/** `earlier` is the state of the same draft that this one replaces. */
export function keepDraft(text: string, earlier: string | undefined): void {
  const others = drafts().filter((draft) => draft !== earlier && draft !== text);
  try {
    localStorage.setItem(KEY, JSON.stringify([text, ...others].slice(0, MOST_DRAFTS)));
  } catch {
    // The address still holds it.
  }
}
