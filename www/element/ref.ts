/** `<polygon-ref>`: words in the host's own prose that light some points of a figure, and lead to one of its frames. */

import { html } from "../dom";
import type { PolygonConstructionElement, PolygonRefElement } from "../public";
import { widgets, type Widget } from "./widget";

const Base = (typeof HTMLElement === "undefined" ? Object : HTMLElement) as typeof HTMLElement;

const connected = new Set<PolygonRef>();

/** Call when the figure's frame has changed, or what is pointed at in it. */
export function refreshRefs(figure: Element): void {
  for (const ref of connected) if (ref.getAttribute("for") === figure.id) ref.refresh();
}

export class PolygonRef extends Base implements PolygonRefElement {
  static readonly observedAttributes = ["for", "frame", "card", "names"];

  /** Its look is set through the style object, which a host's content security policy allows. */
  readonly #words = html("span", { part: "name", tabindex: 0 }, html("slot"));

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).append(this.#words);
    for (const type of ["pointerenter", "focus"]) this.#words.addEventListener(type, () => this.#point(true));
    for (const type of ["pointerleave", "blur"]) this.#words.addEventListener(type, () => this.#point(false));
    this.addEventListener("click", () => this.#visit());
    this.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.#visit();
    });
  }

  connectedCallback(): void {
    connected.add(this);
    this.refresh();
  }

  disconnectedCallback(): void {
    connected.delete(this);
  }

  attributeChangedCallback(): void {
    if (this.isConnected) this.refresh();
  }

  /** Takes on the colour of its first point, and is lit while the reader points at any of them. */
  refresh(): void {
    const widget = this.#widget;
    const keys = this.#keys;
    const leads = this.hasAttribute("frame") || this.hasAttribute("card");
    const isLit = keys.some((key) => widget?.screens.names.keys.includes(key));
    this.#words.role = leads ? "button" : null;
    Object.assign(this.#words.style, {
      color: (keys[0] && widget?.colourOfName(keys[0])) ?? "",
      background: isLit ? "rgb(217 169 78 / 35%)" : "",
      borderRadius: "0.2em",
      cursor: leads ? "pointer" : "default",
      textDecoration: leads ? "underline" : "underline dotted",
      textUnderlineOffset: "0.2em",
    });
  }

  get #figure(): PolygonConstructionElement | undefined {
    const root = this.getRootNode() as Partial<Document>;
    const figure = root.getElementById?.(this.getAttribute("for") ?? "");
    return figure && widgets.has(figure) ? (figure as PolygonConstructionElement) : undefined;
  }

  get #widget(): Widget | undefined {
    return this.#figure && widgets.get(this.#figure);
  }

  get #keys(): string[] {
    return this.#widget?.keysOf(this.getAttribute("names") ?? "") ?? [];
  }

  #point(isPointing: boolean): void {
    this.#widget?.screens.names.point(isPointing ? this.#keys : []);
  }

  #visit(): void {
    const figure = this.#figure;
    if (!figure) return;
    for (const name of ["frame", "card"]) {
      const value = this.getAttribute(name);
      if (value !== null) figure.setAttribute(name, value);
    }
    this.#point(true);
    figure.scrollIntoView({ block: "nearest" });
  }
}
