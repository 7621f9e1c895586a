/** All the canvases under one root, kept sharp and in its theme. */

import { NameFocus } from "../common/names";
import { windowOf } from "../common/shadow";
import { Theme } from "../common/theme";
import type { Language } from "../core/language";
import { Presenter } from "./presenter";
import { Screen } from "./screen";

export class Screens {
  readonly theme: Theme;
  readonly presenter: Presenter;
  readonly names: NameFocus;
  readonly #all: Screen[] = [];
  #watching: AbortSignal | undefined;

  constructor(
    readonly root: HTMLElement,
    readonly language: Language,
  ) {
    this.presenter = new Presenter(root);
    this.theme = new Theme(root, this.#paint);
    this.names = new NameFocus(root);
  }

  get onShow(): Screen[] {
    return this.#all.filter((screen) => screen.isOnShow);
  }

  /** `name` is what the picture is called among the exports. */
  add(name: string): Screen {
    const screen: Screen = new Screen(this.language, this.theme, this.names, name, () => this.presenter.toggle(screen));
    if (this.#watching?.aborted === false) screen.watch(windowOf(this.root), this.#watching);
    this.#all.push(screen);
    return screen;
  }

  /** Has every picture follow the action again. */
  releaseCameras(): void {
    for (const screen of this.#all) screen.release();
  }

  readonly #paint = (): void => {
    for (const screen of this.#all) screen.paint();
  };

  /** Keeps the canvases sharp, and light in print, until `signal` is aborted. */
  watch(signal: AbortSignal): void {
    const view = windowOf(this.root);
    this.#watching = signal;
    for (const screen of this.#all) screen.watch(view, signal);
    let wasHidden = false;
    const showings = new view.ResizeObserver(() => {
      if (wasHidden) this.theme.refresh();
      wasHidden = this.root.clientWidth === 0;
    });
    showings.observe(this.root);
    signal.addEventListener("abort", () => {
      showings.disconnect();
      this.presenter.leave();
    });
    // No observer reports a change of transform. Slide decks make theirs when the window is resized.
    view.addEventListener("resize", () => view.requestAnimationFrame(this.#paint), { signal });
    const watchDensity = (): void => {
      const query = view.matchMedia(`(resolution: ${String(view.devicePixelRatio)}dppx)`);
      query.addEventListener("change", this.#paint, { signal, once: true });
      query.addEventListener("change", watchDensity, { signal, once: true });
    };
    watchDensity();
    const watchPrinting = ({ type }: Event): void => {
      this.theme.setPrinting(type === "beforeprint");
      this.#paint();
    };
    for (const type of ["beforeprint", "afterprint"]) view.addEventListener(type, watchPrinting, { signal });
  }
}
