/** Why it works: the card of the construction's present frame, or all the cards of its chapter together. */

import type { Cards } from "#core";
import { releaseFocus } from "../common/names";
import { download } from "../common/transfer";
import { core } from "../core/guarded";
import { Speaker } from "../core/language";
import { button, html } from "../dom";
import { icon, iconButton } from "../icons";
import type { Timeline } from "../player/timeline";
import { next, previous } from "../state/playhead";
import { CardPanel } from "./card";
import type { Subject, View, ViewContext } from "./view";

interface Place {
  frame: number;
  card: number;
}

export class PeriodsView extends Speaker implements View {
  readonly element: HTMLElement;
  readonly #panel: CardPanel;
  /** As many as the longest chapter so far has needed. */
  readonly #spread: CardPanel[] = [];
  readonly #gallery = html("div", { class: "gallery" });
  readonly #position = html("span", { class: "position" });
  readonly #back = button(
    { class: "back", title: "←" },
    () => this.#subject?.timeline?.take(previous),
    icon("previous"),
    html("span", {}, this.say("Back")),
  );
  readonly #next = button(
    { class: "onward", title: "→" },
    () => this.#subject?.timeline?.take(next),
    this.say("Next"),
    icon("next"),
  );
  readonly #all = button(
    { class: "all", "aria-pressed": "false" },
    () => this.#showAll(!this.#showsAll),
    this.say("All cards"),
  );
  readonly #save = button({ class: "offer" }, () => this.#saveAll(), this.say("Save them, to print or hand out"));
  #subject: Subject | undefined;
  #cards: Cards | undefined;
  #shown: Place | undefined;
  #showsAll = false;
  /** The frame before the part whose cards the gallery holds. */
  #galleryPart: number | undefined;

  constructor(readonly context: ViewContext) {
    super(context.screens.language);
    this.#panel = new CardPanel(context);
    this.#panel.screen.onPick = ({ chapter }) => this.#visitChapter(chapter);
    const explain = button(
      { class: "offer explain" },
      () => this.#startExplaining(),
      this.say("Explain it step by step"),
    );
    const watch = iconButton("play", this.say("Watch it drawn"), undefined, () => context.watch());
    watch.className = "icon-button watch";
    const bar = html(
      "div",
      { class: "card-bar", part: "controls" },
      this.#back,
      watch,
      explain,
      this.#position,
      this.#all,
      this.#next,
    );
    this.element = html(
      "section",
      { class: "periods", part: "periods", "aria-label": this.say("Why it works") },
      this.#panel.element,
      this.#gallery,
      bar,
    );
  }

  show(subject: Subject | undefined): void {
    if (this.#subject?.timeline) this.#subject.timeline.deck = undefined;
    this.#panel.show(undefined);
    this.#showAll(false);
    this.#cards?.free();
    const cards = subject && new core.Cards(subject.polygon);
    const timeline = subject?.timeline;
    this.#subject = subject;
    this.#cards = cards;
    this.#shown = undefined;
    this.#position.textContent = "";
    const isExplaining = subject?.isExplaining === true && timeline !== undefined;
    this.context.lendCaption(isExplaining ? this.#panel.text : undefined);
    if (!cards) return;
    // A polygon that has no construction has nothing to play, so its cards are always stepped through.
    const isPaced = isExplaining || timeline?.count === 1;
    this.#panel.isAnnounced = isPaced;
    this.element.classList.toggle("paced", isPaced);
    this.element.classList.toggle("still", !timeline || timeline.count === 1);
    if (timeline) timeline.deck = { count: (frame) => cards.count(frame), isPaced };
    else this.#panel.show(cards.open(0, 1));
  }

  follow(timeline: Timeline): void {
    const cards = this.#cards;
    if (!cards || timeline !== this.#subject?.timeline) return;
    const { frame, card } = timeline;
    const { isExplaining } = this.#subject;
    const isMove = card === 1 && cards.isMove(frame);
    const before = this.#shown;
    this.#shown = { frame, card };
    this.element.classList.toggle("move", isExplaining && isMove);
    this.context.preview(isExplaining ? cards.preview(frame) : undefined);
    if (timeline.isPaced) this.#showPosition(timeline, isMove);
    const isSame = before?.card === card && (card === 1 ? cards.areAlike(before.frame, frame) : before.frame === frame);
    // While a move is drawn, the reader who takes one thing at a time should have nothing else to watch.
    if (!isSame) this.#panel.show(cards.open(frame, card), before !== undefined && !(isExplaining && isMove));
    if (this.#showsAll) this.#fillGallery();
  }

  #showPosition(timeline: Timeline, isMove: boolean): void {
    const { frame, card, first, last } = timeline;
    const count = timeline.cardCount;
    // The first of a later frame's cards is its move.
    const skipped = frame > 0 && count > 1 ? 1 : 0;
    this.#position.textContent = isMove
      ? this.say("Step {frame} of {last}", { frame, last: timeline.count - 1 })
      : count - skipped > 1
        ? this.say("Idea {number} of {total}", { number: card - skipped, total: count - skipped })
        : "";
    this.#back.ariaDisabled = String(frame === first && card === 1);
    this.#next.ariaDisabled = String(frame === last && card === count);
  }

  #startExplaining(): void {
    const { first = 0 } = this.#subject?.timeline ?? {};
    this.context.explain(Math.max(first, this.#cards?.frameBeforePart(this.#shown?.frame ?? 0) ?? 0));
    releaseFocus(this.element);
  }

  /** Goes to the frame where the chapter has found its sums. */
  #visitChapter(chapter: number | undefined): void {
    const timeline = this.#subject?.timeline;
    const end = chapter === undefined ? undefined : timeline?.chapters[chapter + 1];
    if (end !== undefined && !timeline?.isPaced) this.context.visit(end - 1);
  }

  /** A frame of the part that the card on show belongs to. */
  get #frameOfPart(): number {
    const { frame, card } = this.#shown ?? { frame: 0, card: 1 };
    return card > 1 ? frame + 1 : frame;
  }

  #showAll(showsAll: boolean): void {
    this.#showsAll = showsAll;
    this.#galleryPart = undefined;
    this.#all.ariaPressed = String(showsAll);
    this.element.classList.toggle("spread", showsAll);
    if (showsAll) this.#fillGallery();
    else for (const panel of this.#spread) panel.show(undefined);
  }

  #fillGallery(): void {
    const part = this.#cards?.frameBeforePart(this.#frameOfPart);
    if (!this.#cards || part === this.#galleryPart) return;
    this.#galleryPart = part;
    const cards = this.#cards.openPart(this.#frameOfPart);
    while (this.#spread.length < cards.length) this.#spread.push(new CardPanel(this.context));
    const panels = this.#spread.slice(0, cards.length).map((panel) => panel.element);
    this.#gallery.replaceChildren(html("p", { class: "actions" }, this.#save), ...panels);
    this.#spread.forEach((panel, i) => panel.show(cards[i]));
  }

  #saveAll(): void {
    const page = this.#cards?.document(this.#frameOfPart, this.language.wording) ?? "";
    download(this.language, `${String(this.#subject?.sides.n)}-gon-cards.html`, page, this.#save);
  }
}
