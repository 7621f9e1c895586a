/** The pieces that views are built from. */

import type { Language } from "../core/language";
import type { Message } from "../core/message";
import { html, named, type Child } from "../dom";

export function section(name: string, title: string, ...children: Child[]): HTMLElement {
  return html(
    "section",
    { class: `view ${name}`, part: name, "aria-label": title },
    html("h2", {}, title),
    ...children,
  );
}

/** A fold whose contents are made when it first opens. */
export function fold(summary: Child[], contents: () => Child[], open = false): HTMLDetailsElement {
  const details = html("details", { open }, named(html("summary", {}, ...summary)));
  const fill = (): void => {
    if (details.open && details.childElementCount === 1) details.append(html("div", {}, ...contents()));
  };
  details.addEventListener("toggle", fill);
  fill();
  return details;
}

/** A box that scrolls sideways if it must, and can then be reached by keyboard. */
export function scroller(label: string, ...children: Child[]): HTMLElement {
  const box = html("div", { class: "scroller", role: "group", "aria-label": label }, ...children);
  const observer = new ResizeObserver(() => {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  });
  for (const node of [box, ...box.querySelectorAll(".screen")]) observer.observe(node);
  return box;
}

export function field(label: Child[], control: HTMLElement): HTMLElement {
  return html("label", { class: "field" }, html("span", {}, ...label), control);
}

export function choice(options: Record<string, string>): HTMLSelectElement {
  return html("select", {}, ...Object.entries(options).map(([value, text]) => html("option", { value }, text)));
}

/** A field for Taylor's multiplier. It calls back only with whole numbers, and marks anything else. */
export function multiplierField(changed: (k: number) => void): HTMLElement {
  const input = html("input", { type: "number", value: 2, step: 1, min: -1e12, max: 1e12, required: true });
  input.addEventListener("change", () => {
    if (input.reportValidity()) changed(input.valueAsNumber);
  });
  return field([html("i", {}, "k"), " ="], input);
}

/** The same, from a table of messages. */
export function wordedChoice(language: Language, options: Record<string, Message>): HTMLSelectElement {
  return choice(Object.fromEntries(Object.entries(options).map(([value, words]) => [value, language.text(words)])));
}
