/** The element's `ready`: the state of its load, as a promise. */

import type { Store } from "../state/store";

/** A promise with its two ends. Nobody has to catch its rejection. */
class Pending {
  resolve!: () => void;
  reject!: (reason: unknown) => void;
  readonly promise = new Promise<void>((resolve, reject) => Object.assign(this, { resolve, reject }));

  constructor() {
    this.promise.catch(() => undefined);
  }
}

/** Gives the function that gives the promise. One that is still pending carries over to the next load. */
export function followReadiness(store: Store): () => Promise<void> {
  let pending = new Pending();
  let isSettled = false;
  const settle = (end: () => void): void => {
    isSettled = true;
    end();
  };
  store.watch(
    ({ attempt, loading }) => [attempt, loading.stage],
    ({ attempt, loading }, before) => {
      if (isSettled && attempt !== before.attempt) {
        pending = new Pending();
        isSettled = false;
      }
      if (loading.stage === "ready") settle(() => pending.resolve());
      else if ("error" in loading) settle(() => pending.reject(loading.error));
      else if (loading.stage === "absent" && before.loading.stage !== "absent")
        settle(() => pending.reject(new DOMException("The element was removed.", "AbortError")));
    },
  );
  return () => pending.promise;
}
