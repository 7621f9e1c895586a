/** What every gradebook has in common: when work is restored, and when it may be written. */

import type { PolygonConstruction } from "../../element/element";
import { widgets } from "../../element/widget";
import { memory } from "../../practice/memory";
import type { Work } from "../../practice/practice";

/**
 * Calls `record` at each change, and gives the function that restores saved work. Until that has succeeded, only a move
 * is recorded, so that a hint overwrites nothing. Once she has moved, saved work comes too late.
 */
export function onWorkToRecord(
  figure: PolygonConstruction,
  record: (work: Work) => void,
): (saved: string) => Promise<void> {
  // The next reader at this computer must not be given these moves.
  memory.lasting = "page";
  let isOpen = false;
  figure.addEventListener("workchange", ({ detail }) => {
    isOpen ||= detail.moves > 0;
    if (isOpen) record(detail);
  });
  return async (saved) => {
    await Promise.allSettled([figure.ready]);
    const widget = widgets.get(figure);
    if (isOpen || !widget?.isPractising) return;
    isOpen = saved === "" || widget.practice.resume(saved) === undefined;
  };
}
