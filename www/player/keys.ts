/** The keyboard. A key that the player uses goes no further, so slides and books around it stay put. */

import { keyOf } from "../common/keyboard";
import { next, nextChapter, previous, previousChapter, toEnd, toStart, toggle, type Step } from "../state/playhead";
import type { Screen } from "./screen";
import type { Timeline } from "./timeline";

type Action = () => void;

export function cameraAction(event: KeyboardEvent, screen: Screen): Action | undefined {
  const actions: Record<string, Action | undefined> = {
    "+": () => screen.zoom(2),
    "=": () => screen.zoom(2),
    "-": () => screen.zoom(0.5),
    "0": () => screen.follow(),
    s: () => screen.showSide(),
    f: () => screen.present(),
  };
  return actions[keyOf(event)];
}

export function steppingAction(event: KeyboardEvent, timeline: Timeline, isPresenting: boolean): Action | undefined {
  const steps: Record<string, Step | undefined> = {
    ArrowRight: event.shiftKey ? nextChapter : next,
    ArrowLeft: event.shiftKey ? previousChapter : previous,
    // A presenter's clicker sends these two.
    PageDown: next,
    PageUp: previous,
    Home: toStart,
    End: toEnd,
    " ": toggle(timeline.isMoving),
    // Other clickers send these, which are otherwise left to scroll the page.
    ...(isPresenting && { ArrowDown: next, ArrowUp: previous }),
  };
  const step = steps[event.key];
  return step && (() => timeline.take(step));
}

/** Does what a key asks, unless the control that has the focus has a use for that key. */
export function answerKey(event: KeyboardEvent, action: Action | undefined): void {
  const origin = event.composedPath()[0];
  const typing =
    origin instanceof HTMLSelectElement ||
    origin instanceof HTMLTextAreaElement ||
    (origin instanceof HTMLInputElement && origin.type !== "range");
  if (event.ctrlKey || event.metaKey || event.altKey || (!action && !typing)) return;
  event.stopPropagation();
  const presses = event.key === " " && origin instanceof HTMLElement && origin.matches("button, summary");
  const scrolls = origin instanceof HTMLElement && origin.matches(".scroller");
  if (typing || presses || scrolls) return;
  event.preventDefault();
  action?.();
}
