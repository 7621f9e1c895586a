/** Building nodes. Nothing in the project parses markup, so users' text always stays text. */

import type { Markup } from "#core";

type Attributes = Record<string, string | number | boolean | undefined>;
export type Child = Node | string;

function filled<E extends Element>(node: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) node.setAttribute(name, value === true ? "" : String(value));
  }
  for (const child of children) node.append(child);
  return node;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** The core's text and MathML as nodes. */
export function typeset(pieces: Markup[]): Child[] {
  return pieces.map((piece) => {
    if (typeof piece === "string") return piece;
    if (piece.tag === "dfn") return html("dfn", Object.fromEntries(piece.attributes), ...typeset(piece.children));
    const node = document.createElementNS("http://www.w3.org/1998/Math/MathML", piece.tag);
    if (piece.tag === "math") node.setAttribute("translate", "no");
    return filled(node, Object.fromEntries(piece.attributes), typeset(piece.children));
  });
}

/** A control takes no name from the mathematics inside it, so this lends it the plain text. */
export function named<E extends Element>(control: E): E {
  for (const math of control.querySelectorAll("math")) {
    const text = math.getAttribute("alttext");
    math.setAttribute(text === null ? "aria-hidden" : "aria-label", text ?? "true");
  }
  return control;
}

export function button(attributes: Attributes, action: () => void, ...children: Child[]): HTMLButtonElement {
  const node = html("button", { type: "button", ...attributes }, ...children);
  node.addEventListener("click", action);
  return node;
}

/** Scrolls `pane`, and nothing outside it, just enough to show `item`. */
export function reveal(pane: HTMLElement, item: Element): void {
  const [outer, inner] = [pane.getBoundingClientRect(), item.getBoundingClientRect()];
  const scale = outer.height / pane.offsetHeight || 1;
  const [above, below] = [inner.top - outer.top - 36, inner.bottom - outer.bottom + 12];
  pane.scrollTop += (above < 0 ? above : Math.max(0, Math.min(above, below))) / scale;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
