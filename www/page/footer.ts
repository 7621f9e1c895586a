/** The ways onward from a construction: drawing it, editing it, and the lesson. */

import { button, html } from "../dom";
import { copyButton } from "../common/transfer";
import { core } from "../core/guarded";
import type { Widget } from "../element/widget";
import { textOf } from "../state/attributes";
import { choosePolygon, explainWhole, practise, toggleAlgebra, watchAnswer } from "../state/choices";
import { isWaiting, type Show } from "../state/show";
import { linkWarning } from "./fragment";
import { language, say } from "./language";
import { linkToScript } from "./snippets";

/** Each needs one idea more than the one before. The last cannot be done. */
const CHALLENGES = [6, 3, 4, 8, 5, 7];

/** The polygon to try next, after a whole exercise of our own. */
function nextChallenge({ settings }: Widget): number | undefined {
  if (!settings || settings.source || settings.from > 0 || settings.to < Infinity) return undefined;
  const place = CHALLENGES.indexOf(settings.sides.n);
  return place < 0 ? settings.sides.next : CHALLENGES[place + 1];
}

export function buildFooter(figure: HTMLElement, widget: Widget, edit: (script?: string) => void): void {
  const { store } = widget;
  // On a phone these buttons stand a screenful below what they change.
  widget.footer.addEventListener("click", ({ target }) => {
    const desk = figure.parentElement;
    const changesPicture = target instanceof HTMLButtonElement && target !== editing;
    if (changesPicture && desk && desk.getBoundingClientRect().top < 0) desk.scrollIntoView();
  });
  const tryIt = (): void => {
    store.change(practise);
    void store.settled().then(() => widget.focus());
  };
  const trying = button({}, tryIt, say("Try it yourself"));
  const watching = button({}, () => store.change(watchAnswer), say("Watch the construction"));
  const explaining = button({}, () => store.change(explainWhole), say("Show me why"));
  const challenge = button({ class: "offer challenge" }, () => {
    const n = nextChallenge(widget);
    if (n !== undefined) store.change(choosePolygon(core.readSides(String(n), "tower")));
    widget.focus();
  });
  const editing = button({}, () => edit(), say("Edit this construction"));
  const algebra = button({}, () => store.change(toggleAlgebra), say("Its square roots, and the algebra"));
  const mending = button({ class: "offer" }, () => edit(), say("Edit the script"));
  const lesson = html("a", { href: "lesson.html" }, say("Read the lesson"));
  widget.footer.append(explaining, trying, watching, editing, algebra, lesson);

  const work = (): string => widget.practice.script ?? "";
  let handIn: HTMLElement[] | undefined;
  const render = (show: Show): void => {
    if (isWaiting(show.loading) && show.picture) return;
    const { settings, isPractising } = widget;
    const isOwn = settings?.source !== undefined;
    const failure = widget.status.element.querySelector(".failure");
    if (show.script !== undefined) failure?.append(mending);
    trying.hidden = lesson.hidden = isPractising;
    explaining.hidden = isOwn;
    algebra.hidden = isPractising || !isOwn;
    algebra.ariaPressed = String(textOf(show, "view") !== "construction");
    watching.hidden = !isPractising || !(isOwn || settings?.sides.possible);
    editing.hidden = isPractising || show.editing !== undefined || !(isOwn || settings?.sides.possible);
    const count = nextChallenge(widget);
    challenge.hidden = count === undefined;
    if (count !== undefined)
      challenge.textContent = say(["Next challenge: {count} side", "Next challenge: {count} sides"], { count });
    if (!isPractising || handIn) return;
    handIn = [
      copyButton(language, say("Copy a link to my work"), () => {
        widget.practice.warn(linkWarning(work()));
        return linkToScript(work());
      }),
      button({ class: "offer" }, () => edit(work()), say("Edit it")),
    ];
    widget.practice.offers.prepend(challenge);
    widget.practice.offers.append(...handIn);
  };
  store.watch(({ loading, editing }) => [loading, editing], render);
}
