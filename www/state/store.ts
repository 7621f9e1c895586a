/** Holds what is on show, and has it rendered. */

import { BLANK, isSettled, type Show, type Transition } from "./show";

/** `before` is the value that it was last called with. */
export type Render = (show: Show, before: Show) => void;

export class Store {
  #value = BLANK;
  readonly #watchers: (() => void)[] = [];
  readonly #waiting: (() => void)[] = [];

  get value(): Show {
    return this.#value;
  }

  /** A renderer may call this too, as when a host answers an event. Each renderer is only ever given the latest value. */
  change(transition: Transition): void {
    this.#value = transition(this.#value);
    for (const watcher of this.#watchers) watcher();
    if (isSettled(this.#value)) for (const resolve of this.#waiting.splice(0)) resolve();
  }

  /** Resolves when what is asked for has been drawn, or has failed. */
  settled(): Promise<void> {
    return isSettled(this.#value) ? Promise.resolve() : new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** Calls `render` now, and again whenever one of the parts that `select` lists is another. */
  watch(select: (show: Show) => unknown[], render: Render): void {
    let rendered = this.#value;
    this.#watchers.push(() => {
      const before = rendered;
      const earlier = select(before);
      if (select(this.#value).every((part, i) => part === earlier[i])) return;
      rendered = this.#value;
      render(rendered, before);
    });
    render(rendered, rendered);
  }
}
