/** `<polygon-construction>`: the attributes, properties, methods and events that a host page sees. */

import { applyStyles } from "../common/shadow";
import { ENGLISH, type Language } from "../core/language";
import { messageOf } from "../dom";
import type { PolygonConstructionElement } from "../public";
import { ATTRIBUTES, FLAG_ATTRIBUTES, TEXT_ATTRIBUTES, flagOf, valueOf, type Attribute } from "../state/attributes";
import { connected, discarded, removed } from "../state/loading";
import { isWaiting, sidesAsked, type Call, type Picture, type Show } from "../state/show";
import { called } from "../state/stepping";
import { Store } from "../state/store";
import { languageOf, watchLanguage } from "./language";
import { Loader } from "./loader";
import { Markup } from "./markup";
import { followReadiness } from "./readiness";
import { refreshRefs } from "./ref";
import { Widget } from "./widget";

/** The module also loads where there is no DOM. */
const Base = (typeof HTMLElement === "undefined" ? Object : HTMLElement) as typeof HTMLElement;

/** The picture, unless that of other attributes is on its way. After a refusal it is the last good one. */
const presentPicture = ({ loading, picture }: Show): Picture | undefined => (isWaiting(loading) ? undefined : picture);

export class PolygonConstruction extends Base implements PolygonConstructionElement {
  static readonly observedAttributes = ATTRIBUTES;

  declare method: string;
  declare chain: string;
  declare src: string;
  declare mode: string;
  declare card: number | string;
  declare from: number | string;
  declare to: number | string;
  declare view: string;
  declare modulus: string;
  declare number: string;
  declare k: number | string;
  declare radicals: string;
  declare controls: string;
  declare speed: number | string;
  declare theme: string;
  declare autoplay: boolean;
  declare loop: boolean;

  readonly #store = new Store();
  #widget = this.#makeWidget(ENGLISH);
  readonly #ready = followReadiness(this.#store);
  readonly #markup = new Markup(this, this.#store);
  readonly #loader = new Loader(this, this.#store, () => this.#widget);
  /** Lasts while the element is in a document. */
  #presence: AbortController | undefined;
  /** What the last `framechange` told of. */
  #announced: Picture | undefined;
  /** Work that was set before there was an exercise to put it in. */
  #work: string | undefined;

  constructor() {
    super();
    this.addEventListener("keydown", (event) => this.#widget.handleKey(event));
    this.#store.watch(
      (show) => [show],
      (show, before) => this.#widget.render(show, before),
    );
    this.#store.watch(
      ({ loading, picture }) => [loading.stage, picture],
      (show) => this.#announceFrame(show),
    );
    this.#store.watch(
      ({ loading }) => [loading],
      ({ loading }) => {
        if ("error" in loading) this.#announceError(loading.error);
        else if (loading.stage === "shown") this.#resumeWork();
      },
    );
  }

  /** The number of sides. While the attribute is unread or faulty, its text. */
  get n(): number | string {
    return sidesAsked(this.#store.value);
  }

  set n(value: number | string | null) {
    this.#write("n", value);
  }

  /** The frame on show. Before there is one, the frame asked for. */
  get frame(): number | string {
    return presentPicture(this.#store.value)?.playhead.frame ?? valueOf(this.#store.value, "frame");
  }

  set frame(value: number | string | null) {
    this.#write("frame", value);
  }

  /** In practice, the reader's moves as a script. */
  get work(): string {
    return this.#work ?? (this.#widget.isPractising ? this.#widget.practice.script : undefined) ?? "";
  }

  set work(script: string | null | undefined) {
    this.#work = script ?? "";
    if (presentPicture(this.#store.value)) this.#resumeWork();
  }

  get frameCount(): number {
    return this.#store.value.picture?.reel.count ?? 0;
  }

  /** Resolves when the present attributes have been computed and drawn, and rejects if they are faulty. */
  get ready(): Promise<void> {
    this.#markup.noticeScript();
    return this.#ready();
  }

  play(): void {
    this.#call("play");
  }

  pause(): void {
    this.#call("pause");
  }

  next(): void {
    this.#call("next");
  }

  previous(): void {
    this.#call("previous");
  }

  /** The present frame as an SVG document. */
  toSVG(): string {
    const picture = this.#widget.screen.toSVG();
    if (picture === undefined) throw new Error("There is no picture yet: wait for `ready`.");
    return picture;
  }

  connectedCallback(): void {
    // A property set before the element was defined hides the accessor of the same name.
    for (const name of [...ATTRIBUTES, "work" as const].filter((name) => Object.hasOwn(this, name))) {
      const value: unknown = this[name];
      Reflect.deleteProperty(this, name);
      // MkDocs copies each `src` onto itself, which leaves the property undefined.
      if (value !== undefined) Reflect.set(this, name, value);
    }
    this.#markup.noticeScript();
    this.#enter();
  }

  adoptedCallback(): void {
    applyStyles(this);
    // Whatever watched the old window stops, and connecting starts it again in the new one.
    this.#leave();
  }

  disconnectedCallback(): void {
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#leave();
      this.#widget.unload();
      this.#widget.status.clear();
      this.#store.change(removed);
    });
  }

  attributeChangedCallback(name: Attribute, _before: string | null, after: string | null): void {
    this.#markup.noticeAttribute(name, after);
  }

  /** Starts to watch the document, unless it does already and its language is the same. */
  #enter(): void {
    const language = languageOf(this);
    if (language !== this.#widget.language) {
      this.#leave();
      this.#widget.unload();
      this.#widget = this.#makeWidget(language);
      this.#store.change(discarded);
    }
    if (this.#presence) return;
    const { signal } = (this.#presence = new AbortController());
    this.#widget.screens.watch(signal);
    this.#loader.watchCore(signal);
    watchLanguage(this, () => this.#enter(), signal);
    this.#store.change(connected);
  }

  #leave(): void {
    this.#presence?.abort();
    this.#presence = undefined;
  }

  #makeWidget(language: Language): Widget {
    return new Widget(this, language, this.#store, {
      solved: (detail) => this.dispatchEvent(new CustomEvent("solved", { detail, bubbles: true })),
      worked: (detail) => this.dispatchEvent(new CustomEvent("workchange", { detail, bubbles: true })),
      pointed: () => refreshRefs(this),
    });
  }

  #write(name: Attribute, value: number | string | null | undefined): void {
    this.#markup.write(name, value === null || value === undefined ? undefined : String(value));
  }

  #call(call: Call): void {
    this.#store.change(called(call, this.#widget.player.timeline?.isMoving));
  }

  #resumeWork(): void {
    const script = this.#work;
    if (script === undefined || !this.#widget.isPractising) return;
    this.#work = undefined;
    const error = this.#widget.practice.resume(script);
    if (error !== undefined) this.#announceError(error);
  }

  #announceError(error: unknown): void {
    this.dispatchEvent(new ErrorEvent("error", { message: messageOf(error), error }));
  }

  #announceFrame(show: Show): void {
    const picture = presentPicture(show);
    const { timeline } = this.#widget.player;
    if (!show.picture) this.#announced = undefined;
    if (!picture || !timeline) return;
    const { frame } = picture.playhead;
    if (this.#announced?.reel === picture.reel && this.#announced.playhead.frame === frame) return;
    this.#announced = picture;
    refreshRefs(this);
    const caption = this.#widget.language.text(timeline.stage.words(frame).whole);
    const detail = { frame, frameCount: picture.reel.count, caption };
    this.dispatchEvent(new CustomEvent("framechange", { detail, bubbles: true }));
  }

  static {
    for (const name of TEXT_ATTRIBUTES.filter((name) => !Object.hasOwn(this.prototype, name))) {
      Object.defineProperty(this.prototype, name, {
        get(this: PolygonConstruction): number | string {
          return valueOf(this.#store.value, name);
        },
        set(this: PolygonConstruction, value: number | string | null) {
          this.#write(name, value);
        },
      });
    }
    for (const name of FLAG_ATTRIBUTES) {
      Object.defineProperty(this.prototype, name, {
        get(this: PolygonConstruction): boolean {
          return flagOf(this.#store.value, name);
        },
        set(this: PolygonConstruction, value: unknown) {
          // Frameworks hand a template's attribute to the property of its name.
          this.#write(name, typeof value === "string" ? value : value ? "" : null);
        },
      });
    }
  }
}
