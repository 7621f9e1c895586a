/** What the first picture does not need waits for it. */

import type { PolygonConstruction } from "../element/element";

/** In milliseconds. It lets the browser show the picture. */
const PAUSE = 30;

export async function afterFirstPicture(figure: PolygonConstruction): Promise<void> {
  await Promise.allSettled([figure.ready]);
  await new Promise((resolve) => setTimeout(resolve, PAUSE));
}
