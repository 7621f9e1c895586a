/** Controls that lie over whatever can be dragged or pressed in a card's picture. They serve pointer and keys alike. */

import type { CardHandle, OpenCard } from "#core";
import { releaseFocus } from "../common/names";
import { Speaker } from "../core/language";
import { button, html } from "../dom";
import { local } from "../player/gestures";
import type { Screen } from "../player/screen";

const IS_ONWARD: Record<string, boolean | undefined> = {
  ArrowRight: true,
  ArrowUp: true,
  ArrowLeft: false,
  ArrowDown: false,
};

export class Handles extends Speaker {
  readonly #element = html("div", { class: "handles" });
  #card: OpenCard | undefined;

  constructor(
    readonly screen: Screen,
    readonly moved: () => void,
  ) {
    super(screen.language);
    screen.element.append(this.#element);
    screen.onPaint = () => this.#place();
  }

  /** They appear when the picture is next painted. */
  show(card: OpenCard | undefined): void {
    this.#card = card;
    releaseFocus(this.#element);
    this.#element.replaceChildren();
  }

  #place(): void {
    const card = this.#card;
    if (!card) return;
    card.handles(...this.screen.size()).forEach((handle, i) => {
      const node = this.#element.children[i] ?? this.#element.appendChild(this.#make(card, handle, i));
      const [x, y] = handle.at;
      Object.assign((node as HTMLElement).style, { left: `${String(x)}px`, top: `${String(y)}px` });
      node.ariaLabel = this.language.text(handle.label);
      if (handle.position === undefined) return;
      node.ariaValueNow = String(Math.round(100 * handle.position));
      node.ariaValueText = this.language.text(card.outcome());
    });
  }

  #make(card: OpenCard, { position }: CardHandle, index: number): HTMLElement {
    const nudge = (isOnward: boolean): void => {
      card.nudge(index, isOnward);
      this.moved();
    };
    if (position === undefined) return button({}, () => nudge(true));
    const slider = html("div", { role: "slider", tabindex: 0 });
    slider.addEventListener("pointerdown", (event) => slider.setPointerCapture(event.pointerId));
    slider.addEventListener("pointermove", (event) => {
      if (!slider.hasPointerCapture(event.pointerId)) return;
      card.drag(index, ...local(this.screen.canvas, event), ...this.screen.size());
      this.moved();
    });
    slider.addEventListener("keydown", (event) => {
      const isOnward = IS_ONWARD[event.key];
      if (isOnward === undefined) return;
      event.preventDefault();
      event.stopPropagation();
      nudge(isOnward);
    });
    return slider;
  }
}
