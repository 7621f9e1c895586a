/** The full page: the element, with a header, an address and a calculator. */

import "../cyclotome";
import { keepSpareWorker } from "../core/run";
import { PolygonConstruction } from "../element/element";
import { widgets, type Widget } from "../element/widget";
import { memory } from "../practice/memory";
import { calculator } from "../views/formula-panel";
import { embeddedAt } from "../state/address";
import { textOf } from "../state/attributes";
import { AddressBar, currentAddress } from "./address";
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
import { currentQuery } from "./query";
import { openShare } from "./share";
import { buildTabs } from "./tabs";

document.documentElement.lang = language.tag;
const figure = new PolygonConstruction();
const header = document.querySelector("header");
const main = document.querySelector("main");

function buildEmbedded(widget: Widget): void {
  widget.store.change(embeddedAt(currentAddress()));
  if (currentQuery().has("scorm")) speakScorm(figure, widget);
  if (currentQuery().has("report") && parent !== window) speakSplice(figure);
}

function buildPage(header: HTMLElement, widget: Widget): void {
  const { store } = widget;
  memory.lasting = "browser";
  const address = new AddressBar(store);
  const opener = new Opener(store);
  main?.prepend(opener.element);
  buildHeader(header, widget, address, () => void openShare(widget, opener));
  buildTabs(widget);

  let made: Calculator | undefined;
  const ownCalculator = (): Calculator => {
    made ??= new Calculator();
    if (!made.host.isConnected) main?.append(made.host);
    return made;
  };
  calculator.send = (statements) => ownCalculator().take(statements);

  let editor: Editor | undefined;
  const ownEditor = (): Editor => {
    editor ??= new Editor(widget, opener.chooser(say("Open…")));
    if (!editor.element.isConnected) figure.before(editor.element);
    return editor;
  };
  store.watch(
    ({ editing }) => [editing],
    ({ editing }) => editing && ownEditor(),
  );
  buildFooter(figure, widget, (text) => ownEditor().open(text));
  buildHome(figure, widget);
  void afterFirstPicture(store).then(() => {
    ownCalculator();
    keepSpareWorker();
  });
}

const isEmbedded = currentQuery().has("embed");
document.documentElement.classList.toggle("embedded", isEmbedded);
document.querySelector(".desk")?.append(figure);
// The element has taken on the page's language by now.
const widget = widgets.get(figure);
if (widget && header && !isEmbedded) buildPage(header, widget);
else if (widget) buildEmbedded(widget);
widget?.store.watch(
  (show) => [textOf(show, "theme")],
  (show) => (document.documentElement.dataset.theme = textOf(show, "theme")),
);

// Here the figure is the whole page, so its keys work without its having the focus.
addEventListener("keydown", (event) => {
  const { target, key, code, shiftKey, ctrlKey, altKey, metaKey } = event;
  const idle =
    target === document.body || (target instanceof HTMLButtonElement && key !== " " && header?.contains(target));
  if (!idle || scrollY > innerHeight / 2) return;
  const copy = new KeyboardEvent("keydown", { key, code, shiftKey, ctrlKey, altKey, metaKey, cancelable: true });
  if (!figure.dispatchEvent(copy)) event.preventDefault();
});
