/** The ways onward from a construction: drawing it, editing it, and the lesson. */

import { button, html } from "../dom";
import type { PolygonConstruction } from "../element/element";
import { hasSource, inlineText } from "../element/source";
import type { Widget } from "../element/widget";
import { copyButton } from "../common/transfer";
import { leaveScript } from "./address";
import type { Editor } from "./editor";
import { language, say } from "./language";
import { EDITING } from "./script";
import { linkToScript } from "./snippets";

export function buildFooter(figure: PolygonConstruction, widget: Widget, editor: Editor): void {
  // On a phone these buttons stand a screenful below what they change.
  widget.footer.addEventListener("click", ({ target }) => {
    const desk = figure.parentElement;
    if (target instanceof HTMLButtonElement && desk && desk.getBoundingClientRect().top < 0) desk.scrollIntoView();
  });
  const practise = (): void => {
    figure.removeAttribute(EDITING);
    Object.assign(figure, { mode: "practice", view: "construction" });
    void figure.ready.then(
      () => widget.practice.screen.canvas.focus({ preventScroll: true }),
      () => undefined,
    );
  };
  const watch = (): void => {
    if (hasSource(figure)) figure.removeAttribute("mode");
    else leaveScript(figure);
  };
  const [trying, watching] = [
    button({}, practise, say("Try it yourself")),
    button({}, watch, say("Watch the construction")),
  ];
  const editing = button({}, () => editor.open(), say("Edit this construction"));
  const toggleAlgebra = (): void => {
    const isOpening = figure.view === "construction";
    // The views stand where the editor does.
    if (isOpening) figure.removeAttribute(EDITING);
    figure.view = isOpening ? "construction tower" : "construction";
  };
  const algebra = button({}, toggleAlgebra, say("Its square roots, and the algebra"));
  const mending = button({ class: "offer" }, () => editor.open(), say("Edit the script"));
  widget.footer.append(
    trying,
    watching,
    editing,
    algebra,
    html("a", { href: "lesson.html" }, say("A lesson on the 17-gon")),
  );

  const work = (): string => widget.practice.script ?? "";
  let handIn: HTMLElement[] | undefined;
  const reflect = (): void => {
    const { settings, isPractising } = widget;
    const isOwn = settings?.source !== undefined;
    const failure = widget.status.element.querySelector(".failure");
    if (inlineText(figure) !== undefined) failure?.append(mending);
    trying.hidden = isPractising || !(isOwn || settings?.sides.constructible);
    algebra.hidden = isPractising || !isOwn;
    algebra.ariaPressed = String(figure.view !== "construction");
    watching.hidden = !isPractising;
    editing.hidden = isPractising || figure.hasAttribute(EDITING) || !(isOwn || settings?.sides.possible);
    if (!isPractising || handIn) return;
    handIn = [
      copyButton(language, say("Copy a link to my work"), () => linkToScript(work())),
      button({ class: "offer" }, () => editor.open(work()), say("Edit it")),
    ];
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
