/** All the canvases under one root, kept sharp and in its theme. */

import { Theme } from "../common/theme";
import { Screen } from "./screen";

export class Screens {
  readonly theme: Theme;
  readonly #all: Screen[] = [];

  constructor(root: HTMLElement) {
    this.theme = new Theme(root, this.#paint);
  }

  get onShow(): Screen[] {
    return this.#all.filter((screen) => screen.isOnShow);
  }

  /** `name` is what the picture is called among the exports. */
  add(name: string): Screen {
    const screen = new Screen(this.theme, name);
    this.#all.push(screen);
    return screen;
  }

  readonly #paint = (): void => {
    for (const screen of this.#all) screen.paint();
  };

  /** Keeps the canvases sharp, and light in print, until `signal` is aborted. */
  watch(signal: AbortSignal): void {
    // No observer reports a change of transform. Slide decks make theirs when the window is resized.
    addEventListener("resize", () => requestAnimationFrame(this.#paint), { signal });
    const watchDensity = (): void => {
      const query = matchMedia(`(resolution: ${String(devicePixelRatio)}dppx)`);
      query.addEventListener("change", this.#paint, { signal, once: true });
      query.addEventListener("change", watchDensity, { signal, once: true });
    };
    watchDensity();
    const watchPrinting = ({ type }: Event): void => {
      this.theme.setPrinting(type === "beforeprint");
      this.#paint();
    };
    for (const type of ["beforeprint", "afterprint"]) addEventListener(type, watchPrinting, { signal });
  }
}
