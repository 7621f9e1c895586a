/** Picking points with a mouse, a finger or the keys. */

import type { Drawing, Sealed, Stage, Tool } from "#core";
import { keyOf } from "../common/keyboard";
import { local } from "../player/gestures";
import type { Screen } from "../player/screen";

/** How near to a point a press must be, in pixels. */
const REACH = { mouse: 14, touch: 24 };
export const TOOL_KEYS: Record<string, Tool | undefined> = { 1: "straightedge", 2: "compass", 3: "carry", 4: "ruler" };

export interface Hand {
  screen: Screen;
  /** Does something to the drawing, if there is one, and shows the result. True from the action means a new move. */
  act(action: (drawing: Drawing, stage: Stage) => unknown): void;
  /** The same, where only the cursor changes. */
  hover(action: (drawing: Drawing, stage: Stage) => unknown): void;
  announce(words: Sealed | undefined): void;
}

/** A press picks. Dragging from one point to another picks both, and dragging from anywhere else pans. */
export function listenForPicks(hand: Hand): void {
  const { canvas, element } = hand.screen;
  let [isTouch, start]: [boolean, PointerEvent | undefined] = [false, undefined];
  const aim = (event: MouseEvent, drawing: Drawing, stage: Stage): boolean =>
    drawing.point(stage, ...local(canvas, event), isTouch ? REACH.touch : REACH.mouse);
  const pick = (event: MouseEvent): void => hand.act((drawing, stage) => aim(event, drawing, stage) && drawing.press());

  /** Whether the mouse's last press was on a point. */
  let hasHit = false;
  const onDown = (event: PointerEvent): void => {
    isTouch = event.pointerType === "touch";
    start = undefined;
    hasHit = false;
    if (isTouch || event.button !== 0 || event.target !== canvas) return;
    hand.act((drawing, stage) => {
      if (!aim(event, drawing, stage)) return false;
      event.stopPropagation();
      hasHit = true;
      const moved = drawing.press();
      start = moved ? undefined : event;
      return moved;
    });
  };
  element.addEventListener("pointerdown", onDown, { capture: true });
  canvas.addEventListener("pointerup", (event) => {
    if (start && Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > REACH.mouse) pick(event);
    start = undefined;
  });
  canvas.addEventListener("click", (event) => {
    if (hasHit) return;
    // A press on no point gets an answer too.
    hand.act((drawing, stage) => {
      aim(event, drawing, stage);
      return drawing.press();
    });
    if (isTouch) hand.hover((drawing) => drawing.leave());
  });
  canvas.addEventListener("pointermove", (event) => {
    if (event.pointerType === "touch") return;
    isTouch = false;
    hand.hover((drawing, stage) => (canvas.style.cursor = aim(event, drawing, stage) ? "pointer" : ""));
  });
  canvas.addEventListener("pointerleave", () => hand.hover((drawing) => drawing.leave()));
}

/** A key that is used goes no further. */
export function handleKey(event: KeyboardEvent, hand: Hand): void {
  const [origin, { key }, { screen }] = [event.composedPath()[0], event, hand];
  const isElsewhere = origin instanceof Element && origin.matches("input, textarea, select, .scroller");
  const presses = ["Enter", " "].includes(key) && origin instanceof Element && origin.matches("button, a, summary");
  if (isElsewhere || presses || event.altKey) return;
  const press = (): void => hand.act((drawing) => drawing.press());
  const go = (): void => hand.hover((drawing, stage) => hand.announce(drawing.go(stage, key, keyOf(event))));
  const [undo, redo] = [() => hand.act((drawing) => drawing.undo()), () => hand.act((drawing) => drawing.redo())];
  const plain: Record<string, (() => void) | undefined> = {
    Enter: press,
    " ": press,
    Escape: () => hand.act((drawing) => drawing.choose(drawing.state().tool)),
    Backspace: undo,
    "?": () => hand.act((drawing) => drawing.hint()),
    "+": () => screen.zoom(2),
    "=": () => screen.zoom(2),
    "-": () => screen.zoom(0.5),
    "0": () => screen.follow(),
  };
  const tool = TOOL_KEYS[key];
  const choose = tool && ((): void => hand.act((drawing) => drawing.choose(tool)));
  const action =
    event.ctrlKey || event.metaKey
      ? { z: event.shiftKey ? redo : undo, y: redo }[keyOf(event)]
      : (plain[key] ?? choose ?? (/^(Arrow.+|Page.+|\p{L})$/u.test(key) ? go : undefined));
  if (!action) return;
  event.stopPropagation();
  event.preventDefault();
  action();
}
