/** The ways onward from a construction: drawing it, editing it, and the lesson. */

import { button, html } from "../dom";
import type { PolygonConstruction } from "../element/element";
import { hasSource, inlineText } from "../element/source";
import type { Widget } from "../element/widget";
import { copyButton } from "../common/transfer";
import { choosePolygon, leaveScript } from "./address";
import { language, say } from "./language";
import { EDITING, linkWarning } from "./script";
import { linkToScript } from "./snippets";

/** Each needs one idea more than the one before. The last cannot be done. */
const CHALLENGES = [6, 3, 4, 8, 5, 7];

/** The polygon to try next, after a whole exercise of our own. */
function nextChallenge({ settings }: Widget): number | undefined {
  if (!settings || settings.source || settings.from > 0 || settings.to < Infinity) return undefined;
  const place = CHALLENGES.indexOf(settings.sides.n);
  return place < 0 ? settings.sides.next : CHALLENGES[place + 1];
}

export function buildFooter(figure: PolygonConstruction, widget: Widget, edit: (script?: string) => void): void {
  // On a phone these buttons stand a screenful below what they change.
  widget.footer.addEventListener("click", ({ target }) => {
    const desk = figure.parentElement;
    const changesPicture = target instanceof HTMLButtonElement && target !== editing;
    if (changesPicture && desk && desk.getBoundingClientRect().top < 0) desk.scrollIntoView();
  });
  const practise = (): void => {
    figure.removeAttribute(EDITING);
    Object.assign(figure, { mode: "practice", view: "construction" });
    void Promise.allSettled([figure.ready]).then(() => widget.focus());
  };
  const watch = (): void => {
    if (hasSource(figure)) figure.removeAttribute("mode");
    else leaveScript(figure);
  };
  const [trying, watching] = [
    button({}, practise, say("Try it yourself")),
    button({}, watch, say("Watch the construction")),
  ];
  const explain = (): void => {
    leaveScript(figure);
    Object.assign(figure, { mode: "explain", frame: null, card: null, from: null, to: null });
  };
  const explaining = button({}, explain, say("Show me why"));
  const challenge = button({ class: "offer challenge" }, () => {
    const n = nextChallenge(widget);
    if (n !== undefined) choosePolygon(figure, n);
    widget.focus();
  });
  const editing = button({}, () => edit(), say("Edit this construction"));
  const toggleAlgebra = (): void => {
    const isOpening = figure.view === "construction";
    // The views stand where the editor does.
    if (isOpening) figure.removeAttribute(EDITING);
    figure.view = isOpening ? "construction tower" : "construction";
  };
  const algebra = button({}, toggleAlgebra, say("Its square roots, and the algebra"));
  const mending = button({ class: "offer" }, () => edit(), say("Edit the script"));
  const lesson = html("a", { href: "lesson.html" }, say("Read the lesson"));
  widget.footer.append(explaining, trying, watching, editing, algebra, lesson);

  const work = (): string => widget.practice.script ?? "";
  let handIn: HTMLElement[] | undefined;
  const reflect = (): void => {
    const { settings, isPractising } = widget;
    const isOwn = settings?.source !== undefined;
    const failure = widget.status.element.querySelector(".failure");
    if (inlineText(figure) !== undefined) failure?.append(mending);
    trying.hidden = lesson.hidden = isPractising;
    explaining.hidden = isOwn;
    algebra.hidden = isPractising || !isOwn;
    algebra.ariaPressed = String(figure.view !== "construction");
    watching.hidden = !isPractising || !(isOwn || settings?.sides.possible);
    editing.hidden = isPractising || figure.hasAttribute(EDITING) || !(isOwn || settings?.sides.possible);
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
  const reflectSoon = (): void => void figure.ready.then(reflect, reflect);
  new MutationObserver(reflectSoon).observe(figure, {
    attributeFilter: ["n", "method", "mode", "src", "view", EDITING],
    childList: true,
  });
  reflect();
  reflectSoon();
}
