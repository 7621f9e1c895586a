/** Where the reader's work is kept between visits, as scripts. */

const KEY = "cyclotome-work";
/** The work on older exercises is let go. */
const MOST_KEPT = 40;

type Entry = [exercise: string, work: string];

/** On someone else's page it lasts as long as the tab. With `page`, as under a gradebook, nothing is stored. */
export const memory: { lasting: "page" | "tab" | "browser" } = { lasting: "tab" };

/** What is not stored lasts as long as the page. */
const unstored = new Map<string, string>();

/** Throws where the browser forbids storage. */
function storage(): Storage | undefined {
  if (memory.lasting === "page") return undefined;
  return memory.lasting === "tab" ? sessionStorage : localStorage;
}

function isEntry(entry: unknown): entry is Entry {
  return Array.isArray(entry) && entry.length === 2 && entry.every((part) => typeof part === "string");
}

function entries(): Entry[] {
  try {
    const kept: unknown = JSON.parse(storage()?.getItem(KEY) ?? "[]");
    return Array.isArray(kept) ? kept.filter(isEntry) : [];
  } catch {
    return [];
  }
}

export function recall(exercise: string): string {
  return unstored.get(exercise) ?? new Map(entries()).get(exercise) ?? "";
}

export function remember(exercise: string, work: string): void {
  unstored.set(exercise, work);
  const others = entries().filter((entry) => entry[0] !== exercise);
  try {
    storage()?.setItem(KEY, JSON.stringify([[exercise, work], ...others].slice(0, MOST_KEPT)));
  } catch {
    // The page still holds it.
  }
}
