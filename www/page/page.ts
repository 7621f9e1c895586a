/** The full page: the element, with a header, an address and a calculator. */

import "../cyclotome";
import { keepSpareWorker } from "../core/run";
import { PolygonConstruction } from "../element/element";
import { widgets } from "../element/widget";
import { memory } from "../practice/memory";
import { calculator } from "../views/formula-panel";
import { applyAddress, keepAddress } from "./address";
import { currentQuery } from "./query";
import { Calculator } from "./calculator";
import { Editor } from "./editor";
import { buildFooter } from "./footer";
import { speakScorm } from "./gradebook/scorm";
import { speakSplice } from "./gradebook/splice";
import { buildHeader } from "./header";
import { buildHome } from "./home";
import { language, say } from "./language";
import { afterFirstPicture } from "./later";
import { Opener } from "./opener";
import { EDITING } from "./script";
import { openShare } from "./share";
import { buildTabs } from "./tabs";

document.documentElement.lang = language.tag;
const figure = new PolygonConstruction();
const header = document.querySelector("header");
const main = document.querySelector("main");
const embedded = currentQuery().has("embed");

function applyTheme(): void {
  document.documentElement.dataset.theme = figure.theme;
}

applyAddress(figure, embedded ? {} : undefined);
applyTheme();
new MutationObserver(applyTheme).observe(figure, { attributeFilter: ["theme"] });
document.documentElement.classList.toggle("embedded", embedded);
document.querySelector(".desk")?.append(figure);
// The element has taken on the page's language by now.
const widget = widgets.get(figure);
if (widget && embedded && currentQuery().has("scorm")) speakScorm(figure, widget);
if (embedded && currentQuery().has("report") && parent !== window) speakSplice(figure);
if (header && widget && !embedded) {
  memory.lasting = "browser";
  const opener = new Opener(figure);
  main?.prepend(opener.element);
  buildHeader(header, figure, () => void openShare(figure, widget, opener));
  buildTabs(figure, widget);
  keepAddress(figure);
  let made: Calculator | undefined;
  const ownCalculator = (): Calculator => {
    made ??= new Calculator();
    if (!made.host.isConnected) main?.append(made.host);
    return made;
  };
  calculator.send = (statements) => ownCalculator().take(statements);
  let editor: Editor | undefined;
  const ownEditor = (): Editor => {
    editor ??= new Editor(figure, widget, opener.chooser(say("Open…")));
    if (!editor.element.isConnected) figure.before(editor.element);
    return editor;
  };
  const noticeEditing = (): void => {
    if (figure.hasAttribute(EDITING)) ownEditor();
  };
  new MutationObserver(noticeEditing).observe(figure, { attributeFilter: [EDITING] });
  noticeEditing();
  buildFooter(figure, widget, (text) => ownEditor().open(text));
  buildHome(figure, widget);
  void afterFirstPicture(figure).then(() => {
    ownCalculator();
    keepSpareWorker();
  });
}

// Here the figure is the whole page, so its keys work without its having the focus.
addEventListener("keydown", (event) => {
  const { target, key, shiftKey, ctrlKey, altKey, metaKey } = event;
  const idle =
    target === document.body || (target instanceof HTMLButtonElement && key !== " " && header?.contains(target));
  if (!idle || scrollY > innerHeight / 2) return;
  const copy = new KeyboardEvent("keydown", { key, shiftKey, ctrlKey, altKey, metaKey, cancelable: true });
  if (!figure.dispatchEvent(copy)) event.preventDefault();
});
