/** A canvas: its size, its sharpness, what is under the pointer, and the reader's hold on the camera. */

import type { Pick, Pointed } from "#core";
import { isSame, type CosetFocus } from "../common/focus";
import type { NameFocus } from "../common/names";
import { windowOf } from "../common/shadow";
import type { Theme } from "../common/theme";
import { core } from "../core/guarded";
import { Speaker, type Language } from "../core/language";
import { button, html } from "../dom";
import { iconButton } from "../icons";
import { listenForGestures, local } from "./gestures";
import type { Timeline } from "./timeline";

/** The size of an export from a figure that is not on show. */
const UNSEEN_SIZE: [number, number] = [800, 600];

/** A picture holds pixels while it is within this part of the window's height of being seen. */
const NEAR = 0.5;

export class Screen extends Speaker {
  readonly canvas = html("canvas", { part: "canvas", role: "img", width: 0, height: 0 });
  readonly element = html("div", { class: "screen" }, this.canvas);
  timeline: Timeline | undefined;
  /** What to mark. */
  marked = (): Pointed | undefined => undefined;
  onPick: ((pick: Pick) => void) | undefined;
  /** A click that picks nothing. */
  onMiss: (() => void) | undefined;
  onPaint: (() => void) | undefined;
  /** It has filled the screen. */
  onPresent: (() => void) | undefined;
  readonly #follow = button(
    { class: "follow", tabindex: -1, title: this.say("Follow the action (0)"), hidden: true },
    () => this.follow(),
    this.say("Follow the action"),
  );
  #visible = true;
  #marked: Pointed | undefined;

  constructor(
    language: Language,
    readonly theme: Theme,
    readonly names: NameFocus,
    /** What the picture is called among the exports. */
    public name: string,
    readonly present: () => void,
  ) {
    super(language);
    this.canvas.addEventListener("pointerenter", this.paint);
    names.onChange(this.remark);
  }

  /** Keeps the picture sharp, and still while it is out of sight, until `signal` is aborted. */
  watch(view: typeof window, signal: AbortSignal): void {
    const sizes = new view.ResizeObserver(this.paint);
    const sights = new view.IntersectionObserver((entries) => {
      this.#visible = entries.at(-1)?.isIntersecting ?? true;
      this.show(this.timeline);
      if (this.#visible) this.paint();
    });
    const approaches = new view.IntersectionObserver(this.paint, {
      root: view.document,
      rootMargin: `${String(100 * NEAR)}%`,
    });
    for (const observer of [sizes, sights, approaches]) {
      observer.observe(this.canvas);
      signal.addEventListener("abort", () => observer.disconnect());
    }
  }

  /** Adds panning and zooming, and with a `focus`, pointing at cosets. */
  makeInteractive(focus?: CosetFocus): void {
    const { canvas } = this;
    const moved = (move: (stage: Timeline["stage"]) => void): void => {
      if (this.timeline) move(this.timeline.stage);
      this.paint();
    };
    listenForGestures(canvas, {
      pan: (x, y) => moved((stage) => stage.pan(x, y)),
      zoom: (factor, x, y) => moved((stage) => stage.zoom(factor, x, y)),
      held: () => this.timeline?.stage.following() === false,
    });
    if (focus) {
      this.marked = () => ({ coset: focus.pointed });
      this.onPick = ({ coset }) => {
        if (coset) focus.visit(coset);
      };
      this.listenForPointing((pick) => focus.point(pick?.coset));
      focus.onChange(this.remark);
    }
    canvas.tabIndex = 0;
    const full = iconButton("fullScreen", this.say("Full screen"), "F", this.present);
    const zoomIn = iconButton("zoomIn", this.say("Zoom in"), "+", () => this.zoom(2));
    const zoomOut = iconButton("zoomOut", this.say("Zoom out"), "−", () => this.zoom(0.5));
    const side = iconButton("side", this.say("Zoom to one side"), "S", () => this.showSide());
    this.element.append(html("div", { class: "zoom" }, full, zoomIn, zoomOut, side), this.#follow);
  }

  /** Tells `point` what is under the pointer, and `onPick` what is clicked. It also lights the names of what is there. */
  listenForPointing(point: (pick: Pick | undefined) => void): void {
    const { canvas } = this;
    const pick = (event: MouseEvent): Pick | undefined =>
      this.timeline?.stage.pick(this.timeline.frame, ...local(canvas, event));
    canvas.addEventListener("pointermove", (event) => {
      const found = event.buttons === 0 ? pick(event) : undefined;
      const isPressable =
        found && (found.point ?? found.coset ?? found.chain ?? found.subgroup ?? found.chapter) !== undefined;
      canvas.style.cursor = found?.opens ? "zoom-in" : isPressable ? "pointer" : "";
      point(found);
      this.names.point(found?.name === undefined ? [] : [found.name]);
    });
    canvas.addEventListener("pointerleave", () => {
      point(undefined);
      this.names.point([]);
    });
    canvas.addEventListener("click", (event) => {
      const found = pick(event);
      // A finger has no hover, so a tap points.
      if (found?.name !== undefined) this.names.point([found.name]);
      if (found?.opens) this.#travel(0.6, (stage) => stage.zoom(8, ...local(canvas, event)));
      else if (found) this.onPick?.(found);
      else this.onMiss?.();
    });
  }

  /** Paints anew if it holds a picture, and there is something else to mark. */
  readonly remark = (): void => {
    if (this.canvas.width > 0 && !isSame(this.#pointed(), this.#marked)) this.paint();
  };

  #pointed(): Pointed {
    return { ...this.marked(), names: this.names.keys };
  }

  show(timeline: Timeline | undefined): void {
    this.timeline = timeline;
    if (timeline) Object.assign(timeline, { view: windowOf(this.canvas), visible: this.#visible });
  }

  get isOnShow(): boolean {
    return this.timeline !== undefined && this.canvas.clientWidth > 0 && this.canvas.clientHeight > 0;
  }

  /** Tells a screen reader what the picture holds. */
  describe(): void {
    const words = this.timeline && this.language.text(this.timeline.stage.description(this.timeline.frame));
    if (words) this.canvas.setAttribute("aria-description", words);
    else this.canvas.removeAttribute("aria-description");
  }

  get #isNear(): boolean {
    const { top, bottom } = this.canvas.getBoundingClientRect();
    const { innerHeight } = windowOf(this.canvas);
    return bottom >= -NEAR * innerHeight && top <= (1 + NEAR) * innerHeight;
  }

  readonly paint = (): void => {
    const { canvas, timeline, theme } = this;
    if (!timeline) return;
    if (!this.isOnShow || !(theme.isPrinting || this.#isNear)) {
      if (canvas.width > 0) canvas.width = canvas.height = 0;
      return;
    }
    const context = canvas.getContext("2d");
    if (!context) return;
    const [width, height] = this.size();
    const density = Math.min(
      6,
      Math.max(1, (windowOf(canvas).devicePixelRatio * canvas.getBoundingClientRect().width) / width),
    );
    const [columns, rows] = [Math.round(width * density), Math.round(height * density)];
    if (canvas.width !== columns || canvas.height !== rows) [canvas.width, canvas.height] = [columns, rows];
    context.setTransform(columns / width, 0, 0, rows / height, 0, 0);
    const { stage, frame, progress, glide } = timeline;
    stage.spotlight((this.#marked = this.#pointed()));
    stage.paint(
      context,
      width,
      height,
      frame,
      progress,
      glide,
      theme.colours(),
      theme.labelFont(),
      this.language.wording,
    );
    this.#follow.hidden = stage.following();
    this.onPaint?.();
  };

  size(): [number, number] {
    return this.isOnShow ? [this.canvas.clientWidth, this.canvas.clientHeight] : UNSEEN_SIZE;
  }

  /** In the colours on show, or in those for paper. */
  toSVG(forPaper = false): string | undefined {
    return (
      this.timeline &&
      core.toSvg(
        this.timeline.stage,
        ...this.size(),
        this.timeline.frame,
        1,
        forPaper ? [] : this.theme.colours(),
        this.language.wording,
      )
    );
  }

  zoom(factor: number): void {
    this.#travel(0.2, (stage) => stage.zoom(factor, this.canvas.clientWidth / 2, this.canvas.clientHeight / 2));
  }

  showSide(): void {
    this.#travel(1.6, (stage) => stage.showSide());
  }

  follow(): void {
    this.#travel(0.8, (stage) => stage.follow());
    this.canvas.focus({ preventScroll: true });
  }

  /** Takes the camera out of the reader's hands at once. */
  release(): void {
    if (this.timeline?.stage.following() !== false) return;
    this.timeline.stage.follow();
    this.paint();
  }

  #travel(seconds: number, move: (stage: Timeline["stage"]) => void): void {
    if (!this.timeline) return;
    this.timeline.startGlide(seconds);
    move(this.timeline.stage);
    this.paint();
  }
}
