/** The element's attributes and inline script. What a host writes there is a transition, and the rest is rendered. */

import { html } from "../dom";
import { changedNames, type Attribute } from "../state/attributes";
import { scriptWritten, written } from "../state/loading";
import type { Store } from "../state/store";

export const SCRIPT_TYPE = "text/construction";

/** HTML would end a script at these, so within one they are written with a backslash. */
export const inlined = (text: string): string => text.replace(/<(?=\/script|!--)/gi, "<\\");

const restored = (text: string): string => text.replace(/<\\(?=\/script|!--)/gi, "<");

export class Markup {
  /** The text of the inline script, as it was last read or written. */
  #inline: string | undefined;
  #isRendering = false;

  constructor(
    readonly host: HTMLElement,
    readonly store: Store,
  ) {
    const changes = { childList: true, characterData: true, subtree: true };
    new MutationObserver(() => this.noticeScript()).observe(host, changes);
    store.watch(
      ({ attributes, script }) => [attributes, script],
      ({ attributes, script }, before) => {
        for (const name of changedNames(before.attributes, attributes)) this.#render(name);
        if (script !== before.script) this.#writeScript(script);
      },
    );
  }

  write(name: Attribute, value: string | undefined): void {
    if (value === undefined) this.host.removeAttribute(name);
    else this.host.setAttribute(name, value);
  }

  noticeAttribute(name: Attribute, value: string | null): void {
    if (this.#isRendering) return;
    this.noticeScript();
    this.store.change(written(name, value ?? undefined));
    // A card past the last has been corrected, perhaps to what it was before.
    this.#render(name);
  }

  /** An observer hears of a change only later, so call this before acting on the script. */
  noticeScript(): void {
    const inline = this.#script?.textContent;
    if (inline === this.#inline) return;
    this.#inline = inline;
    this.store.change(scriptWritten(inline === undefined ? undefined : restored(inline)));
  }

  #render(name: Attribute): void {
    const value = this.store.value.attributes[name];
    if (value === (this.host.getAttribute(name) ?? undefined)) return;
    this.#isRendering = true;
    this.write(name, value);
    this.#isRendering = false;
  }

  get #script(): Element | undefined {
    return [...this.host.children].find(
      (child) => child.localName === "script" && child.getAttribute("type")?.trim().toLowerCase() === SCRIPT_TYPE,
    );
  }

  #writeScript(text: string | undefined): void {
    if (text === (this.#inline === undefined ? undefined : restored(this.#inline))) return;
    this.#script?.remove();
    this.#inline = text === undefined ? undefined : inlined(text);
    if (this.#inline !== undefined) this.host.append(html("script", { type: SCRIPT_TYPE }, this.#inline));
  }
}
