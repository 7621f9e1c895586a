/** What the first picture does not need waits for it. */

import type { Store } from "../state/store";

/** In milliseconds. It lets the browser show the picture. */
const PAUSE = 30;

export async function afterFirstPicture(store: Store): Promise<void> {
  await store.settled();
  await new Promise((resolve) => setTimeout(resolve, PAUSE));
}
