/** `<polygon-construction>`: the attributes, properties, methods and events that a host page sees. */

import { applyStyles, windowOf } from "../common/shadow";
import { CoreFault } from "../core/fault";
import { onRestart } from "../core/guarded";
import { ENGLISH, type Language } from "../core/language";
import { loadCore, loadFont } from "../core/load";

import { messageOf } from "../dom";
import type { Timeline } from "../player/timeline";
import type { PolygonConstructionElement } from "../public";
import { languageOf, watchLanguage } from "./language";
import {
  ATTRIBUTES,
  FLAG_ATTRIBUTES,
  TEXT_ATTRIBUTES,
  flagOf,
  readSettings,
  textOf,
  valueOf,
  type Attribute,
  type Settings,
} from "./settings";
import { refreshRefs } from "./ref";
import { SourceReader, inlineText, type Source } from "./source";
import { Widget } from "./widget";

/** The module also loads where there is no DOM. */
const Base = (typeof HTMLElement === "undefined" ? Object : HTMLElement) as typeof HTMLElement;

/** A promise with its two ends. Nobody has to catch its rejection. */
class Pending {
  resolve!: () => void;
  reject!: (reason: unknown) => void;
  settled = false;
  readonly promise = new Promise<void>((resolve, reject) => Object.assign(this, { resolve, reject }));

  constructor() {
    this.promise.catch(() => undefined);
  }
}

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

  #widget = this.#makeWidget(ENGLISH);
  readonly #sources = new SourceReader();
  /** The inline script, as it was when loading last began. */
  #inline: string | undefined;
  #ready = new Pending();
  /** Lasts while the element is in a document. */
  #presence: AbortController | undefined;
  #loading: AbortController | undefined;
  #settings: Settings | undefined;
  /** The attributes that have changed since they were last applied. */
  readonly #changed = new Set<Attribute>();
  /** Calls that came before there was anything to act on. */
  #waiting: ((timeline: Timeline) => void)[] = [];
  #announced: [Timeline, number] | undefined;
  /** The last frame that the attribute asked for or was given. */
  #asked: number | undefined;
  /** Whether the picture is that of the present attributes, or the last good one if they are faulty. */
  #isCurrent = false;
  #reflecting = false;
  /** Work that was set before there was an exercise to put it in. */
  #work: string | undefined;
  /** A fault is on show. Loading again unasked might repeat it without end. */
  #isStopped = false;

  constructor() {
    super();
    this.addEventListener("keydown", (event) => this.#widget.handleKey(event));
    new MutationObserver(() => this.#noticeScript()).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }

  /** The number of sides. While the attribute is unread or faulty, its text. */
  get n(): number | string {
    const text = this.getAttribute("n") ?? textOf(this, "n");
    if (this.#settings && (this.#settings.source ?? !this.#changed.has("n"))) return this.#settings.sides.n;
    return /^\d{1,15}$/.test(text) ? Number(text) : text;
  }

  set n(value: number | string | null) {
    this.#write("n", value);
  }

  /** The frame on show. Before there is one, the frame asked for. */
  get frame(): number | string {
    return this.#timeline?.frame ?? valueOf(this, "frame");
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
    if (this.#isCurrent) this.#resumeWork();
  }

  #resumeWork(): void {
    const script = this.#work;
    if (script === undefined || !this.#widget.isPractising) return;
    this.#work = undefined;
    const error = this.#widget.practice.resume(script);
    if (error !== undefined) this.dispatchEvent(new ErrorEvent("error", { message: messageOf(error), error }));
  }

  get frameCount(): number {
    return this.#widget.player.timeline?.count ?? 0;
  }

  /** Resolves when the present attributes have been computed and drawn, and rejects if they are faulty. */
  get ready(): Promise<void> {
    this.#noticeScript();
    return this.#ready.promise;
  }

  play(): void {
    this.#act((timeline) => timeline.play());
  }

  pause(): void {
    this.#act((timeline) => timeline.pause());
  }

  next(): void {
    this.#act((timeline) => timeline.next());
  }

  previous(): void {
    this.#act((timeline) => timeline.previous());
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
    this.#enter();
  }

  /** Starts to watch the document, unless it does already and its language is the same. */
  #enter(): void {
    const language = languageOf(this);
    if (language !== this.#widget.language) {
      this.#presence?.abort();
      this.#presence = undefined;
      this.#keepPlaying();
      this.#widget.unload();
      this.#widget = this.#makeWidget(language);
    }
    if (this.#presence) return;
    const { signal } = (this.#presence = new AbortController());
    this.#widget.screens.watch(signal);
    onRestart((fault) => this.#outlive(fault), signal);
    watchLanguage(this, () => this.#enter(), signal);
    this.#reload();
  }

  #makeWidget(language: Language): Widget {
    return new Widget(this, language, {
      choose: (changes) => {
        for (const [name, value] of Object.entries(changes)) this.setAttribute(name, value);
      },
      update: (timeline) => this.#announce(timeline),
      solved: (detail) => this.dispatchEvent(new CustomEvent("solved", { detail, bubbles: true })),
      worked: (detail) => this.dispatchEvent(new CustomEvent("workchange", { detail, bubbles: true })),
      pointed: () => refreshRefs(this),
      play: () => this.play(),
      retry: () => this.#reload(),
    });
  }

  /** The picture that is about to be loaded again will be playing only if this one is. */
  #keepPlaying(): void {
    const wasPlaying = this.#timeline?.playing;
    if (wasPlaying !== undefined) this.#waiting.push((timeline) => (wasPlaying ? timeline.play() : timeline.pause()));
  }

  adoptedCallback(): void {
    applyStyles(this);
    // Whatever watched the old window stops, and connecting starts it again in the new one.
    this.#presence?.abort();
    this.#presence = undefined;
  }

  disconnectedCallback(): void {
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#presence?.abort();
      this.#loading?.abort();
      this.#presence = this.#announced = undefined;
      this.#widget.unload();
      this.#widget.status.clear();
      this.#settle(new DOMException("The element was removed.", "AbortError"));
    });
  }

  attributeChangedCallback(name: Attribute, before: string | null, after: string | null): void {
    const isPlace = name === "frame" || name === "card";
    if (this.#reflecting || (before === after && !isPlace)) return;
    this.#changed.add(name);
    this.#noticeScript();
    // A seek needs no computing, so it takes effect before this returns.
    const timeline = this.#timeline;
    const text = textOf(this, name === "card" ? "card" : "frame");
    const isSound = name === "card" ? /^[1-9]\d*$/.test(text) : /^(\d+|end)$/.test(text);
    if (!timeline || !isPlace || !isSound || this.#changed.size > 1) {
      this.#reload();
      return;
    }
    this.#changed.clear();
    if (name === "card") this.#seek(timeline, timeline.frame, Number(text));
    else this.#seek(timeline, text === "end" ? Infinity : Number(text), 1);
  }

  /** The timeline, if it is that of the present attributes. */
  get #timeline(): Timeline | undefined {
    return this.#isCurrent ? this.#widget.player.timeline : undefined;
  }

  #write(name: Attribute, value: number | string | null | undefined): void {
    if (value === null || value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }

  #act(action: (timeline: Timeline) => void): void {
    if (this.#timeline) action(this.#timeline);
    else this.#waiting.push(action);
  }

  #noticeScript(): void {
    if (inlineText(this) !== this.#inline) this.#reload();
  }

  #reload(): void {
    this.#inline = inlineText(this);
    this.#isCurrent = this.#isStopped = false;
    if (this.#ready.settled) this.#ready = new Pending();
    this.#loading?.abort();
    this.#loading = new AbortController();
    if (this.#presence) void this.#load(this.#loading.signal);
  }

  async #load(signal: AbortSignal): Promise<void> {
    let settings: Settings | undefined;
    try {
      await Promise.all([loadCore(), loadFont(windowOf(this))]);
      signal.throwIfAborted();
      const source = await this.#sources.read(this, { signal, progress: this.#widget.status.progress });
      signal.throwIfAborted();
      settings = readSettings(this, source);
      const { shown } = await this.#widget.show(settings, signal);
      signal.throwIfAborted();
      this.#apply(settings);
      await shown;
      signal.throwIfAborted();
      this.#settle();
      if (source?.isPending) await this.#prove(source, signal);
    } catch (error) {
      // A fault on this thread has aborted every element's loading, and this is the one that met it.
      if (error instanceof CoreFault && signal.aborted) this.#fail(error, undefined);
      else if (!signal.aborted) this.#fail(error, settings);
    }
  }

  /** The picture is on show already, with a verdict that says what digits alone can. */
  async #prove(source: Source, loading: AbortSignal): Promise<void> {
    const { status, language } = this.#widget;
    const proving = new AbortController();
    loading.addEventListener("abort", () => proving.abort());
    status.begin(language.say("Proving the result"), () => {
      source.isPending = false;
      proving.abort();
      status.clear();
    });
    try {
      await this.#sources.prove(source, { signal: proving.signal, progress: status.progress });
    } catch (error) {
      if (proving.signal.aborted && !(error instanceof CoreFault)) return;
      throw error;
    }
    source.isPending = false;
    this.#keepPlaying();
    this.#reload();
  }

  #fail(error: unknown, settings: Settings | undefined): void {
    if (error instanceof CoreFault) error.isClaimed = this.#isStopped = true;
    this.#waiting = [];
    this.#isCurrent = true;
    this.#widget.screens.theme.choose(textOf(this, "theme"));
    this.#widget.fail(error, this.#isStopped ? undefined : settings);
    this.#settle(error);
    this.dispatchEvent(new ErrorEvent("error", { message: messageOf(error), error }));
  }

  /** The core has been replaced. The element whose work it was says so, and the others draw themselves again. */
  #outlive(fault: CoreFault): void {
    const isOwn = fault.objects.some((object) => this.#widget.holds(object));
    this.#keepPlaying();
    fault.isClaimed ||= isOwn;
    this.#loading?.abort();
    this.#widget.unload();
    if (this.#isStopped) return;
    this.#widget.status.clear();

    const { signal } = (this.#loading = new AbortController());
    this.#isCurrent = false;
    if (this.#ready.settled) this.#ready = new Pending();
    // By then an element that was loading has caught the fault.
    setTimeout(() => {
      if (signal.aborted || this.#isStopped) return;
      if (isOwn || (fault.objects.length > 0 && !fault.isClaimed)) {
        this.#fail(new CoreFault(fault.kind), undefined);
        return;
      }
      this.#reload();
    });
  }

  #settle(error?: unknown): void {
    this.#ready.settled = true;
    if (error === undefined) this.#ready.resolve();
    else this.#ready.reject(error);
  }

  #apply(settings: Settings): void {
    const { player } = this.#widget;
    const { timeline } = player;
    if (!timeline) return;
    const changed = new Set(this.#changed);
    this.#changed.clear();
    this.#settings = settings;
    const [first, last] = [settings.from, settings.to].map((frame) => Math.min(frame, timeline.count - 1));
    Object.assign(timeline, { first, last, speed: settings.speed, loop: settings.loop });
    player.refresh();
    this.#isCurrent = true;
    const isNew = timeline !== this.#announced?.[0];
    const starts = settings.autoplay && (isNew || changed.has("autoplay"));
    if (settings.mode === "explain") timeline.playing = false;
    const frame = isNew || changed.has("frame") || !timeline.playing ? settings.frame : timeline.frame;
    // A card's number means nothing in another frame.
    this.#seek(timeline, frame, changed.has("frame") && !changed.has("card") ? 1 : settings.card);
    this.#widget.resume();
    this.#resumeWork();
    if (starts && !matchMedia("(prefers-reduced-motion: reduce)").matches) timeline.play();
    for (const action of this.#waiting.splice(0)) action(timeline);
  }

  /** Shows the frame that the attribute asks for, leaving `end` spelled so. */
  #seek(timeline: Timeline, frame: number, card: number): void {
    this.#asked = Math.max(timeline.first, Math.min(timeline.last, frame));
    timeline.seek(frame, card);
  }

  #announce(timeline: Timeline): void {
    const { frame } = timeline;
    // While new attributes load, the old picture may still be playing, and must not overwrite them.
    if (timeline !== this.#timeline) return;
    this.#reflecting = true;
    if (frame !== this.#asked) this.setAttribute("frame", frame === timeline.count - 1 ? "end" : String(frame));
    if (timeline.card !== this.card) this.#write("card", timeline.card === 1 ? null : timeline.card);
    this.#reflecting = false;
    this.#asked = frame;
    if (this.#announced?.[0] === timeline && this.#announced[1] === frame) return;
    this.#announced = [timeline, frame];
    refreshRefs(this);
    const caption = this.#widget.language.text(timeline.stage.words(frame).whole);
    const detail = { frame, frameCount: timeline.count, caption };
    this.dispatchEvent(new CustomEvent("framechange", { detail, bubbles: true }));
  }

  static {
    for (const name of TEXT_ATTRIBUTES.filter((name) => !Object.hasOwn(this.prototype, name))) {
      Object.defineProperty(this.prototype, name, {
        get(this: PolygonConstruction): number | string {
          return valueOf(this, name);
        },
        set(this: PolygonConstruction, value: number | string | null) {
          this.#write(name, value);
        },
      });
    }
    for (const name of FLAG_ATTRIBUTES) {
      Object.defineProperty(this.prototype, name, {
        get(this: PolygonConstruction): boolean {
          return flagOf(this, name);
        },
        set(this: PolygonConstruction, value: unknown) {
          // Frameworks hand a template's attribute to the property of its name.
          this.#write(name, typeof value === "string" ? value : value ? "" : null);
        },
      });
    }
  }
}
