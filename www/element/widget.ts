/** What is inside the element: the player and the views, laid out and loaded for some settings. */

import type { Offer, Polygon, Preview } from "#core";
import { CosetFocus } from "../common/focus";
import { styledRoot } from "../common/shadow";
import { Status } from "../common/status";
import { TermNote } from "../common/terms";
import { CoreFault } from "../core/fault";
import { core } from "../core/guarded";
import { Speaker, type Language } from "../core/language";
import { run } from "../core/run";
import { button, html } from "../dom";
import { Player } from "../player/player";
import { PointCard } from "../player/point-card";
import type { Screen } from "../player/screen";
import { Screens } from "../player/screens";
import type { Timeline } from "../player/timeline";
import { Practice, type PracticeOwner } from "../practice/practice";
import { canBeConstructed } from "../views/lattice";
import type { ViewName } from "../views/table";
import { DEFAULTS, FaultyAttribute, type Attribute, type Settings } from "./settings";
import { SideViews } from "./side-views";
import type { Source } from "./source";

export interface WidgetOwner extends PracticeOwner {
  /** The reader chose something that an attribute records. */
  choose(changes: Partial<Record<Attribute, string>>): void;
  /** The timeline that the element's `frame` stands for has moved. */
  update(timeline: Timeline): void;

  /** The reader is pointing at other names than before. */
  pointed(): void;
  /** Plays as soon as what was chosen is ready. */
  play(): void;
  /** Loads the present attributes anew. */
  retry(): void;
}

const besideConstruction = ({ views }: Settings): ViewName[] => views.filter((name) => name !== "construction");

/** The full page reaches inside its element through this. Host pages cannot. */
export const widgets = new WeakMap<Element, Widget>();

export class Widget extends Speaker {
  readonly screens: Screens;
  readonly status = new Status(this.language);
  readonly construction: Player;
  /** The full page puts its tabs here. */
  readonly tabs = html("div", { class: "tabs" });
  /** And here its ways onward from the construction. */
  readonly footer = html("div", { class: "footer" });
  readonly #root: HTMLElement;
  readonly #card: PointCard;
  readonly #note: TermNote;
  #preview: Preview | undefined;
  #practice: Practice | undefined;
  #isPractising = false;
  readonly #focus = new CosetFocus((coset) => {
    const frame = this.#unbuilt ? undefined : this.polygon && core.frameOfCoset(this.polygon, coset);
    if (frame !== undefined) this.construction.timeline?.jump(frame);
  });
  readonly #views: SideViews;
  readonly #pane = html("div", { class: "pane" });
  readonly #aside = html("div", { class: "aside" }, this.tabs, this.#pane);
  readonly #more = html("div", { class: "more" });
  /** What the construction's player holds. */
  #subject: string | Source | undefined;
  polygon: Polygon | undefined;
  /** What the views show instead while the method is refused, and the picture is that of an earlier polygon. */
  #unbuilt: Polygon | undefined;
  #settings: Settings | undefined;
  #stepsOpen = false;

  constructor(
    host: HTMLElement,
    language: Language,
    readonly owner: WidgetOwner,
  ) {
    super(language);
    widgets.set(host, this);
    this.#root = styledRoot(host, language);
    const [screens, focus] = [(this.screens = new Screens(this.#root, language)), this.#focus];
    screens.names.onChange(() => owner.pointed());
    this.#note = new TermNote(this.#root);
    const speed = (speed: string): void => owner.choose({ speed });
    this.construction = new Player(screens.add(this.say("The construction")), focus, {
      speed,
      toggleSteps: () => {
        this.#stepsOpen = !this.#stepsOpen;
        this.#layOut();
        // In a narrow widget the list opens below the caption.
        if (this.#stepsOpen) this.construction.steps.element.scrollIntoView({ block: "nearest" });
      },
      update: (timeline) => {
        this.#card.close();
        this.#note.close();
        if (!this.#unbuilt) {
          focus.setChapter(this.polygon, timeline.chapter);
          for (const view of this.#views.wanted) view.follow?.(timeline);
        }
        this.#announce(timeline);
      },
    });
    const { screen } = this.construction;
    const card = (this.#card = new PointCard(screen, (point) => this.polygon && core.pointCard(this.polygon, point)));
    screen.marked = () => ({ coset: focus.pointed, point: card.point, preview: this.#preview });
    screen.onPick = (pick) => card.open(pick);
    screen.onMiss = () => card.close();
    this.#views = new SideViews({
      screens,
      focus,
      playerOwner: { speed, update: (timeline) => this.#announce(timeline) },
      showsConstruction: () => this.#settings?.views.includes("construction") === true,
      visit: (frame) => this.construction.visit(frame),
      chooseChain: (chain) => this.#chooseChain(chain),
      chooseModulus: (modulus) => owner.choose({ modulus }),
      chooseFormula: (changes) => owner.choose(changes),
      chooseMethod: (method) => owner.choose({ method, frame: "end" }),
      explain: (frame) => this.#explain(frame),
      accept: (offer) => this.#accept(offer),
      preview: (preview) => {
        this.#preview = preview;
        screen.remark();
      },
      lendCaption: (holder) => this.construction.lendCaption(holder),
    });
    const top = html("div", { class: "top" }, this.construction.element, this.#aside);
    this.#root.classList.add("empty");
    // Safari gives a clicked button no focus, and a button that goes away takes the focus with it. Then this has it.
    this.#root.tabIndex = -1;
    this.#root.addEventListener("click", () => {
      const { activeElement, body } = host.ownerDocument;
      if (activeElement === body && !this.#root.classList.contains("empty")) this.#root.focus({ preventScroll: true });
    });
    this.#root.append(this.status.element, top, this.#more, html("slot"));
  }

  /** The player that the element's frames belong to: the construction's, unless only a view's own is on show. */
  get player(): Player {
    if (this.#settings?.views.includes("construction")) return this.construction;
    return this.#views.wanted.find((view) => view.player)?.player ?? this.construction;
  }

  /** The picture that `toSVG` gives. */
  get screen(): Screen {
    const main = (this.#isPractising ? this.practice : this.player).screen;
    return (main.element.closest("[hidden]") ? this.screens.onShow[0] : main) ?? main;
  }

  get practice(): Practice {
    return (this.#practice ??= new Practice(this.screens.add(this.say("Your figure")), this.owner, () =>
      this.#explain(0),
    ));
  }

  get isPractising(): boolean {
    return this.#isPractising;
  }

  /** Those of the picture on show. */
  get settings(): Settings | undefined {
    return this.#settings;
  }

  /** The keys of names as an author types them. There are none until the core has drawn something. */
  keysOf(names: string): string[] {
    return this.polygon ? core.readNames(names) : [];
  }

  /** The colour that a point has in the present frame, unless that is plain ink. */
  colourOfName(key: string): string | undefined {
    const { timeline } = this.construction;
    const hue = this.polygon && timeline && core.hueOfName(this.polygon, key, timeline.frame);
    return hue === undefined ? undefined : this.screens.theme.colourOfHue(hue);
  }

  /** Shows the picture alone, as the full page's first screen does. */
  set isPoster(isPoster: boolean) {
    this.#root.classList.toggle("poster", isPoster);
  }

  /** Gives the keyboard to the picture. */
  focus(): void {
    (this.#isPractising ? this.practice.screen.canvas : this.#root).focus({ preventScroll: true });
  }

  handleKey(event: KeyboardEvent): void {
    const { presenter } = this.screens;
    if (event.key === "Escape" && this.#card.point !== undefined) {
      event.stopPropagation();
      this.#card.close();
    } else if (event.key === "Escape" && presenter.isPresenting) {
      event.stopPropagation();
      presenter.leave();
    } else if (event.key === "Escape" && this.construction.steps.element.isConnected) {
      event.stopPropagation();
      this.construction.controls.steps.focus();
      this.closeSteps();
    } else if (this.#isPractising) this.practice.handleKey(event);
    else this.player.handleKey(event, presenter.isPresenting);
  }

  /** Computes the construction if it is new, and starts the views. They are shown when the second promise is kept. */
  async show(settings: Settings, signal: AbortSignal): Promise<{ shown: Promise<unknown> }> {
    const { sides, method, chain, source } = settings;

    const followed = method === "chain" ? chain : "";
    const subject = source ?? `${String(sides.n)} ${method} ${followed}`;
    if (subject !== this.#subject) {
      this.status.begin(this.say("Constructing the {n}-gon", { n: String(sides.n) }));
      const watcher = { signal, light: !sides.heavy, progress: this.status.progress };
      const film = source?.film ?? (sides.possible && (await run(watcher, "makeFilm", sides.n, method, followed)));
      signal.throwIfAborted();
      this.#load(new core.Polygon(sides.n, film || undefined), settings);
      this.#subject = subject;
    }
    this.status.clear();
    this.screens.theme.choose(settings.theme);
    const practised = new Promise<void>((resolve) => {
      this.#setExercise(settings);
      resolve();
    });
    return { shown: Promise.all([this.#showViews(settings, undefined), practised]) };
  }

  /** If that throws, the construction stays on show. */
  #setExercise({ mode, from, to, source, sides, method, chain }: Settings): void {
    this.#isPractising = false;
    if (mode !== "practice" || !this.polygon) return;
    this.construction.timeline?.pause();
    this.practice.isImpossible = !sides.constructible;
    this.practice.start(this.polygon, source?.text ?? [sides.n, method, chain].join(" "), from, to);

    this.#isPractising = true;
  }

  #showViews(settings: Settings, unbuilt: Polygon | undefined): Promise<unknown> {
    const [{ sides, method, chain, modulus, number, k, radicals }, before] = [settings, this.#unbuilt];
    [this.#settings, this.#unbuilt] = [settings, unbuilt];
    if (unbuilt ?? before) this.#forgetFocus();
    this.construction.element.inert = unbuilt !== undefined;
    this.#views.want(besideConstruction(settings));
    this.#layOut();
    const [polygon, timeline] = unbuilt ? [unbuilt] : [this.polygon, this.construction.timeline];
    const isExplaining = settings.mode === "explain";
    this.#preview = undefined;
    const shown = this.#views.show(
      polygon && { sides, method, chain, modulus, number, k, radicals, polygon, timeline, isExplaining },
    );
    before?.free();
    return shown;
  }

  #forgetFocus(): void {
    this.#focus.point(undefined);
    this.#focus.setChapter(undefined);
  }

  /** Call when the element has set its frame. */
  resume(): void {
    if (this.#isPractising) this.practice.screen.paint();
    for (const view of this.#views.wanted) {
      const { player } = view;
      if (player?.timeline && this.#settings && player !== this.player) {
        player.timeline.speed = this.#settings.speed;
        player.refresh();
      }
      view.resume?.();
    }
  }

  fail(error: unknown, settings: Settings | undefined): void {
    const offer = (changes: Partial<Record<Attribute, string>>, label: string): HTMLElement =>
      button({ class: "offer" }, () => this.owner.choose(changes), label);
    const offers = [];
    if (error instanceof CoreFault)
      offers.push(button({ class: "offer" }, () => this.owner.retry(), this.say("Try again")));
    else if (error instanceof FaultyAttribute)
      offers.push(offer({ [error.attribute]: DEFAULTS[error.attribute] }, this.say("Use the default")));
    else if (settings?.mode === "practice" && settings === this.#settings)
      offers.push(offer({ mode: "watch" }, this.say("Watch instead")));
    else if (settings && !settings.source && settings.method !== "tower" && settings.sides.constructible)
      offers.push(offer({ method: "tower" }, this.say("Use the standard method")));
    this.status.fail(this.language.explain(error), ...offers);
    // With nothing drawn yet, the element's own children stand in.
    if (!settings || settings === this.#settings || !this.#settings) return;
    this.construction.timeline?.pause();
    void this.#showViews(settings, new core.Polygon(settings.sides.n));
  }

  /** Whether this object of the core is the polygon or one of the pictures. */
  holds(object: unknown): boolean {
    return object === this.polygon || this.screens.onShow.some((screen) => screen.timeline?.stage === object);
  }

  /** Gives back the memory. It calls nothing else in the core, whose objects may be stale. */
  unload(): void {
    this.#focus.forget();
    this.#card.forget();
    this.#root.classList.add("unloaded");
    this.construction.load(undefined);
    this.#practice?.unload();
    void this.#views.show(undefined);
    for (const polygon of [this.polygon, this.#unbuilt]) polygon?.free();
    this.polygon = this.#unbuilt = undefined;
    this.#subject = undefined;
  }

  #load(drawn: Polygon, { sides, source }: Settings): void {
    this.#card.forget();
    this.#forgetFocus();
    this.#practice?.unload();
    this.polygon?.free();
    this.polygon = drawn;
    const stage = drawn.stage();
    const offer = (n: number): HTMLElement =>
      button(
        { class: "offer" },
        () => this.owner.choose({ n: String(n), frame: this.#settings?.mode === "explain" ? "0" : "end", chain: "" }),
        this.say(["{count} side", "{count} sides"], { count: n }),
      );
    const nearest = [sides.previous, sides.next].flatMap((n) => (n === undefined ? [] : [offer(n)]));
    const n = String(sides.n);
    const start = (): void => this.#startNeusis();
    const ruler = sides.withinNeusis
      ? [button({ class: "offer" }, start, this.say("Construct it with a marked ruler"))]
      : [];
    const keys = this.say("The left and right arrow keys step through it.");
    if (source)
      this.construction.load(
        stage,
        `${this.say("{subject}, as its author constructs it.", { subject: drawn.subject() })} ${keys}`,
      );
    else if (sides.possible)
      this.construction.load(stage, `${this.say("The construction of the regular {n}-gon.", { n })} ${keys}`);
    else
      this.construction.load(stage, this.say("A drawing of the regular {n}-gon, not constructed.", { n }), [
        ...ruler,
        sides.withinNeusis ? this.say("The nearest without one:") : this.say("The nearest that can be constructed:"),
        ...nearest,
      ]);
  }

  #startNeusis(): void {
    this.owner.choose({ method: "neusis", frame: "0", from: "0", to: "end" });
    this.owner.play();
  }

  #explain(frame: number | undefined): void {
    if (frame !== undefined) {
      this.owner.choose({ mode: "explain", frame: String(frame) });
      return;
    }
    const { views = [] } = this.#settings ?? {};
    this.owner.choose({ mode: "watch", view: views.join(" "), frame: String(this.construction.timeline?.frame ?? 0) });
    this.owner.play();
  }

  #accept(offer: Offer): void {
    const whole = { frame: "0", from: "0", to: "end" };
    if (offer === "Practise") this.owner.choose({ mode: "practice", view: "construction", ...whole });
    else if (offer === "MarkedRuler") this.#startNeusis();
    else this.owner.choose({ mode: "explain", n: String(offer.Explain), method: "tower", chain: "", ...whole });
  }

  #announce(timeline: Timeline): void {
    if (timeline === this.player.timeline) this.owner.update(timeline);
  }

  #chooseChain(chain: number[]): void {
    const settings = this.#settings;
    if (!settings) return;
    const canFollow = canBeConstructed(settings.sides.n, chain, settings.chain.split(",").length);
    const method = settings.method === "chain" && !canFollow ? { method: "tower" } : {};
    this.owner.choose({ chain: chain.join(","), ...method });
  }

  /** The first view after the construction stands beside it, and the rest go below. */
  #layOut(): void {
    if (!this.#settings) return;
    const [{ views, controls, sides, source }, root] = [this.#settings, this.#root];
    const hasSteps =
      (source !== undefined || sides.possible) && !this.#isPractising && this.#settings.mode !== "explain";
    const steps = this.#stepsOpen && controls === "full" && hasSteps && views.includes("construction");

    const [first, ...rest] = this.#views.wanted.map((view) => view.element);
    const place = (box: HTMLElement, nodes: HTMLElement[]): void => {
      // Moving a node that is already in its place would lose its focus and its scrolling.
      if (nodes.length !== box.childElementCount || nodes.some((node, i) => node !== box.children[i]))
        box.replaceChildren(...nodes);
    };
    place(this.#pane, steps ? [this.construction.steps.element] : first ? [first] : []);
    place(this.#more, rest);
    const main = this.#isPractising ? this.practice.element : this.construction.element;
    if (this.#aside.previousElementSibling !== main) this.#aside.previousElementSibling?.replaceWith(main);
    if (this.footer.parentElement !== main) main.append(this.footer);
    root.classList.remove("empty", "unloaded");
    root.classList.toggle("explaining", this.#settings.mode === "explain" && !this.#unbuilt);
    root.dataset.controls = controls;
    root.dataset.views = views.join(" ");
    this.construction.element.hidden = !views.includes("construction");
    this.construction.controls.steps.setAttribute("aria-expanded", String(steps));
    this.#aside.hidden = !steps && !first;
    this.#aside.classList.toggle("wide", first !== undefined);
  }

  closeSteps(): void {
    this.#stepsOpen = false;
    this.#layOut();
  }
}
