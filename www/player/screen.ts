/** The canvas: its size, its sharpness, and the reader's hold on the camera. */

import { button, html } from "../dom";
import type { Theme } from "../element/theme";
import { iconButton } from "../icons";
import { listenForGestures } from "./gestures";
import type { Timeline } from "./timeline";

/** The size of an export from a figure that is not on show. */
const UNSEEN_SIZE = [800, 600] as const;

export class Screen {
  readonly canvas = html("canvas", { part: "canvas", role: "img", tabindex: 0 });
  readonly #follow = button(
    { class: "follow", tabindex: -1, title: "Follow the action (0)", hidden: true },
    () => {
      this.follow();
    },
    "Follow the action",
  );
  readonly #side = iconButton("side", "Zoom to one side", "S", () => {
    this.showSide();
  });
  readonly element = html(
    "div",
    { class: "screen" },
    this.canvas,
    html(
      "div",
      { class: "zoom" },
      iconButton("zoomIn", "Zoom in", "+", () => {
        this.zoom(2);
      }),
      iconButton("zoomOut", "Zoom out", "−", () => {
        this.zoom(0.5);
      }),
      this.#side,
    ),
    this.#follow,
  );
  #timeline: Timeline | undefined;
  #visible = true;

  constructor(readonly theme: Theme) {
    listenForGestures(this.canvas, {
      pan: (x, y) => {
        this.#timeline?.stage.pan(x, y);
        this.paint();
      },
      zoom: (factor, x, y) => {
        this.#timeline?.stage.zoom(factor, x, y);
        this.paint();
      },
      held: () => this.#timeline?.stage.following() === false,
    });
  }

  show(timeline: Timeline | undefined): void {
    this.#timeline = timeline;
    if (timeline) timeline.visible = this.#visible;
  }

  /** Keeps the picture true to its surroundings until `signal` is aborted. */
  watch(signal: AbortSignal): void {
    const size = new ResizeObserver(this.paint);
    const sight = new IntersectionObserver((entries) => {
      this.#visible = entries.at(-1)?.isIntersecting ?? true;
      this.show(this.#timeline);
      if (this.#visible) this.paint();
    });
    for (const observer of [size, sight]) {
      observer.observe(this.canvas);
      signal.addEventListener("abort", () => {
        observer.disconnect();
      });
    }
    // No observer reports a change of transform. Slide decks make theirs when the window is resized.
    addEventListener("resize", () => requestAnimationFrame(this.paint), { signal });
    this.canvas.addEventListener("pointerenter", this.paint, { signal });
    const watchDensity = (): void => {
      const query = matchMedia(`(resolution: ${String(devicePixelRatio)}dppx)`);
      query.addEventListener("change", this.paint, { signal, once: true });
      query.addEventListener("change", watchDensity, { signal, once: true });
    };
    watchDensity();
  }

  readonly paint = (): void => {
    const { canvas } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    const [timeline, context] = [this.#timeline, canvas.getContext("2d")];
    if (!timeline || !context || width === 0 || height === 0) return;
    const density = Math.min(6, Math.max(1, (devicePixelRatio * canvas.getBoundingClientRect().width) / width));
    const [columns, rows] = [Math.round(width * density), Math.round(height * density)];
    if (canvas.width !== columns || canvas.height !== rows) [canvas.width, canvas.height] = [columns, rows];
    context.setTransform(columns / width, 0, 0, rows / height, 0, 0);
    const { stage, frame, progress, glide } = timeline;
    stage.paint(context, width, height, frame, progress, glide, this.theme.colours(), this.theme.labelFont());
    this.#follow.hidden = stage.following();
  };

  toSVG(): string | undefined {
    const { clientWidth, clientHeight } = this.canvas;
    const [width, height] = clientWidth > 0 && clientHeight > 0 ? [clientWidth, clientHeight] : UNSEEN_SIZE;
    return this.#timeline?.stage.svg(width, height, this.#timeline.frame, this.theme.colours());
  }

  zoom(factor: number): void {
    this.#travel(0.2, ({ stage }) => {
      stage.zoom(factor, this.canvas.clientWidth / 2, this.canvas.clientHeight / 2);
    });
  }

  showSide(): void {
    this.#travel(1.6, ({ stage }) => {
      stage.showSide();
    });
  }

  follow(): void {
    this.#travel(0.8, ({ stage }) => {
      stage.follow();
    });
    this.canvas.focus({ preventScroll: true });
  }

  #travel(seconds: number, move: (timeline: Timeline) => void): void {
    if (!this.#timeline) return;
    this.#timeline.startGlide(seconds);
    move(this.#timeline);
    this.paint();
  }
}
