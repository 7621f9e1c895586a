/** Full screen. Where the browser or a frame forbids it, the widget fills the window instead. */

import { windowOf } from "../common/shadow";
import type { Screen } from "./screen";

/** The controls fade after so many milliseconds without the pointer. */
const PATIENCE = 2500;
/** The picture is drawn as for a window of this height in pixels, and enlarged. */
const DRAWN_HEIGHT = 560;

interface Popover {
  showPopover(): void;
}

export class Presenter {
  readonly #frame: HTMLElement;
  #presenting: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(root: HTMLElement) {
    this.#frame = root.parentElement ?? root;
  }

  get isPresenting(): boolean {
    return this.#presenting !== undefined;
  }

  toggle(screen: Screen): void {
    if (this.isPresenting) this.leave();
    else this.#enter(screen);
  }

  #enter(screen: Screen): void {
    const frame = this.#frame;
    const view = windowOf(frame);
    const { signal } = (this.#presenting = new AbortController());
    const player = screen.element.parentElement;
    player?.classList.add("presented");
    signal.addEventListener("abort", () => player?.classList.remove("presented"));
    screen.onPresent?.();
    const fit = (): void =>
      frame.style.setProperty(
        "--magnified",
        String(Math.max(1, Math.min(view.innerWidth, view.innerHeight) / DRAWN_HEIGHT)),
      );
    const onChange = (): void => {
      if (!frame.matches(":fullscreen")) this.leave();
    };
    view.addEventListener("resize", fit, { signal });
    frame.addEventListener("fullscreenchange", onChange, { signal });
    for (const type of ["pointermove", "pointerdown"]) frame.addEventListener(type, this.#wake, { signal });
    fit();
    frame.classList.add("presenting");
    this.#wake();
    if (view.document.fullscreenEnabled) frame.requestFullscreen().catch(() => this.#raise());
    else this.#raise();
    // A clicker's keys must come here.
    screen.canvas.focus();
  }

  /** In the top layer, no transformed ancestor can confine it. Safari has popovers from version 17. */
  #raise(): void {
    const frame: Partial<Popover> = this.#frame;
    if (!this.isPresenting || !frame.showPopover) return;
    this.#frame.setAttribute("popover", "manual");
    frame.showPopover();
  }

  leave(): void {
    this.#frame.removeAttribute("popover");
    this.#presenting?.abort();
    this.#presenting = undefined;
    clearTimeout(this.#timer);
    this.#frame.classList.remove("presenting", "idle");
    if (this.#frame.matches(":fullscreen")) void this.#frame.ownerDocument.exitFullscreen();
  }

  readonly #wake = (): void => {
    clearTimeout(this.#timer);
    this.#frame.classList.remove("idle");
    this.#timer = setTimeout(() => this.#frame.classList.add("idle"), PATIENCE);
  };
}
