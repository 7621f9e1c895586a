/** The full page: the element, with a header and an address. */

import "../cyclotome";
import { PolygonConstruction } from "../element/element";
import { applyAddress, keepAddress } from "./address";
import { buildHeader } from "./header";

const figure = new PolygonConstruction();
const [header, main] = [document.querySelector("header"), document.querySelector("main")];
const embedded = new URLSearchParams(location.search).has("embed");

function applyTheme(): void {
  document.documentElement.dataset.theme = figure.theme;
}

applyAddress(figure);
applyTheme();
new MutationObserver(applyTheme).observe(figure, { attributeFilter: ["theme"] });
document.documentElement.classList.toggle("embedded", embedded);
main?.prepend(figure);
if (header && !embedded) {
  buildHeader(header, figure);
  keepAddress(figure);
}

// Here the figure is the whole page, so its keys work without its having the focus.
addEventListener("keydown", (event) => {
  const idle =
    event.target === document.body ||
    (event.target instanceof HTMLButtonElement && event.key !== " " && header?.contains(event.target));
  const { key, shiftKey, ctrlKey, altKey, metaKey } = event;
  if (!idle || scrollY > innerHeight / 2) return;
  const copy = new KeyboardEvent("keydown", { key, shiftKey, ctrlKey, altKey, metaKey, cancelable: true });
  if (!figure.dispatchEvent(copy)) event.preventDefault();
});
