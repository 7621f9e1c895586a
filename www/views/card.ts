/** One card: its heading, its picture and its words. */

import type { Offer, OpenCard } from "#core";
import { releaseFocus, showWords } from "../common/names";
import { Speaker } from "../core/language";
import { button, html } from "../dom";
import type { Screen } from "../player/screen";
import { Timeline } from "../player/timeline";
import { Handles } from "./handles";
import type { ViewContext } from "./view";

export class CardPanel extends Speaker {
  readonly element: HTMLElement;
  readonly screen: Screen;
  /** Holds the words, and whatever is to be read in their place. */
  readonly text: HTMLElement;
  readonly #heading = html("h2");
  readonly #words = html("p", { class: "idea" });
  readonly #outcome = html("p", { class: "outcome", role: "status" });
  readonly #offer = html("p", { class: "actions" });
  readonly #handles: Handles;
  #card: OpenCard | undefined;

  constructor(readonly context: ViewContext) {
    super(context.screens.language);
    this.screen = context.screens.add("");
    this.screen.listenForPointing(() => undefined);
    this.#handles = new Handles(this.screen, () => {
      this.screen.timeline?.seek(0);
      this.#showOutcome();
    });
    this.text = html("div", { class: "text" }, this.#words, this.#outcome, this.#offer);
    this.element = html("div", { class: "why-card", part: "card" }, this.#heading, this.screen.element, this.text);
  }

  /** Reads each new card's words out, for a reader who asked for that card. */
  set isAnnounced(isAnnounced: boolean) {
    this.#words.ariaLive = isAnnounced ? "polite" : null;
  }

  /** Takes over a card, and frees the one before. */
  show(card: OpenCard | undefined, isDrawnIn = false): void {
    const { screen, language } = this;
    screen.timeline?.stop();
    screen.timeline?.stage.free();
    this.#card?.free();
    this.#card = card;
    this.#handles.show(card);
    const timeline = card && new Timeline(card.stage(), { paint: screen.paint, update: () => undefined });
    screen.show(timeline);
    if (!card || !timeline) return;
    const { heading, words, offer } = card.text();
    screen.name = language.text(heading);
    screen.canvas.ariaLabel = language.text(timeline.stage.words(0).whole);
    showWords(this.#heading, language.typeset(heading));
    showWords(this.#words, language.typeset(words));
    this.#showOutcome();
    releaseFocus(this.#offer);
    this.#offer.replaceChildren(...(offer ? [this.#offering(offer)] : []));
    if (isDrawnIn) timeline.replay();
    else timeline.seek(0);
  }

  #showOutcome(): void {
    if (this.#card) showWords(this.#outcome, this.language.typeset(this.#card.outcome()));
  }

  #offering(offer: Offer): HTMLElement {
    return button({ class: "offer" }, () => this.context.accept(offer), this.#labelOf(offer));
  }

  #labelOf(offer: Offer): string {
    if (offer === "Practise") return this.say("Try it yourself");
    if (offer === "MarkedRuler") return this.say("Construct it with a marked ruler");
    if (offer.Explain === 5) return this.say("See it for the pentagon");
    if (offer.Explain === 7) return this.say("Why never 7?");
    return this.say("On to the {n}-gon", { n: String(offer.Explain) });
  }
}
