/** The reader's moves last as long as her tab does, where the browser allows storage. */

const keyOf = (exercise: string): string => `cyclotome practice ${exercise}`;

/** Where it does not, they last as long as the page. */
const unstored = new Map<string, Uint32Array>();

export function recall(exercise: string): Uint32Array {
  const kept = unstored.get(exercise);
  if (kept) return kept;
  try {
    return Uint32Array.from(sessionStorage.getItem(keyOf(exercise))?.split(",") ?? [], Number);
  } catch {
    return new Uint32Array();
  }
}

export function remember(exercise: string, history: Uint32Array): void {
  try {
    if (history.length > 0) sessionStorage.setItem(keyOf(exercise), history.join());
    else sessionStorage.removeItem(keyOf(exercise));
    unstored.delete(exercise);
  } catch {
    unstored.set(exercise, history);
  }
}
