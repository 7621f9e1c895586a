/** The keyboard. A key that the player uses goes no further, so slides and books around it stay put. */

import type { Screen } from "./screen";
import type { Timeline } from "./timeline";

export function handleKey(event: KeyboardEvent, timeline: Timeline, screen: Screen, isPresenting: boolean): void {
  const origin = event.composedPath()[0];
  const typing =
    origin instanceof HTMLSelectElement ||
    origin instanceof HTMLTextAreaElement ||
    (origin instanceof HTMLInputElement && origin.type !== "range");
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const actions: Record<string, (() => void) | undefined> = {
    ArrowRight: () => (event.shiftKey ? timeline.nextChapter() : timeline.next()),
    ArrowLeft: () => (event.shiftKey ? timeline.previousChapter() : timeline.previous()),
    // A presenter's clicker sends these two.
    PageDown: () => timeline.next(),
    PageUp: () => timeline.previous(),
    Home: () => timeline.jump(timeline.first),
    End: () => timeline.jump(timeline.last),
    " ": () => timeline.toggle(),
    "+": () => screen.zoom(2),
    "=": () => screen.zoom(2),
    "-": () => screen.zoom(0.5),
    "0": () => screen.follow(),
    s: () => screen.showSide(),
    f: () => screen.present(),
    // Other clickers send these, which are otherwise left to scroll the page.
    ...(isPresenting && { ArrowDown: () => timeline.next(), ArrowUp: () => timeline.previous() }),
  };
  const action = actions[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  if (!action && !typing) return;
  event.stopPropagation();
  const presses = event.key === " " && origin instanceof HTMLElement && origin.matches("button, summary");
  const scrolls = origin instanceof HTMLElement && origin.matches(".scroller");
  if (typing || presses || scrolls) return;
  event.preventDefault();
  action?.();
}
