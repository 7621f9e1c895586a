/** Taylor's square-root picture, with a player of its own. */

import { rootsStage } from "#core";
import { Player } from "../player/player";
import type { Subject, View, ViewContext } from "./view";

export class RootsView implements View {
  readonly player: Player;
  readonly element: HTMLElement;
  /** The frame to return to when the reader's own choice of chain comes back. */
  #resume: number | undefined;
  #chain: number[] = [];

  constructor({ screens, focus, playerOwner, chooseChain }: ViewContext) {
    this.player = new Player(screens.add("The square-root picture"), focus, playerOwner);
    const { screen, element } = this.player;
    this.element = element;
    element.classList.add("roots");
    element.setAttribute("part", "roots");
    element.addEventListener("keydown", (event) => this.player.handleKey(event));
    screen.marked = () => focus.pointed ?? focus.present?.whole;
    screen.onPick = ({ chain, coset }) => {
      if (chain?.every((root, step) => root === this.#chain[step])) {
        this.player.timeline?.next();
      } else if (chain) {
        this.#resume = chain.length - 1;
        chooseChain(chain);
      } else if (coset !== undefined) {
        focus.visit(coset);
      }
    };
  }

  show(subject: Subject | undefined): void {
    this.#chain = subject?.chain.split(",").map(Number) ?? [];
    const stage = subject && rootsStage(subject.sides.n, subject.chain);
    const description = `The units modulo ${String(2 * (subject?.sides.n ?? 0))}, each with an arrow to its square.`;
    this.player.load(stage, description)?.seek(Infinity);
  }

  /** Plays the step that the reader chose, if that is why the chain changed. */
  resume(): void {
    if (this.#resume === undefined) return;
    this.player.timeline?.seek(this.#resume);
    this.player.timeline?.next();
    this.#resume = undefined;
  }
}
