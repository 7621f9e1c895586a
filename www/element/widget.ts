/** What is inside the element: the player and the views, laid out and loaded for some settings. */

import type { Polygon, Preview } from "#core";
import { CosetFocus } from "../common/focus";
import { styledRoot } from "../common/shadow";
import { Status } from "../common/status";
import { TermNote } from "../common/terms";
import { CoreFault } from "../core/fault";
import { core } from "../core/guarded";
import { Speaker, type Language } from "../core/language";
import { run } from "../core/run";
import { html } from "../dom";
import { Player } from "../player/player";
import { PointCard } from "../player/point-card";
import type { Screen } from "../player/screen";
import { Screens } from "../player/screens";
import type { Timeline } from "../player/timeline";
import { Practice, type PracticeOwner } from "../practice/practice";
import { textOf } from "../state/attributes";
import { adjust, chooseChain, chooseMethod, explainFrom, toggleSteps, watchFromHere } from "../state/choices";
import { pause, type Reel } from "../state/playhead";
import type { Show } from "../state/show";
import { stepped } from "../state/stepping";
import type { Store } from "../state/store";
import { startsWithMinusOne } from "../views/lattice";
import type { ViewName } from "../views/table";
import { NoticeBoard } from "./notices";
import { acceptance, waysOut, waysRound } from "./offers";
import type { Settings } from "./settings";
import { SideViews } from "./side-views";
import type { Source } from "./source";

export interface WidgetOwner extends PracticeOwner {
  /** The reader is pointing at other names than before. */
  pointed(): void;
}

/** What the widget has put on show. */
export interface Shown {
  reel: Reel;
  /** False if the frames are those that were on show before. */
  isNew: boolean;
  /** It is kept when the views have been drawn, and broken if the exercise or a view is refused. */
  views: Promise<unknown>;
}

/** What tells one construction from another. */
function subjectOf({ source, sides, method, chain }: Settings): string | Source {
  return source ?? [sides.n, method, method === "chain" ? chain : ""].join(" ");
}

/** What her work may be kept under. Where a marked ruler is not needed, its method is the standard one. */
function exerciseNames({ source, sides, method, chain }: Settings): [string, ...string[]] {
  if (source) return [source.text];
  const name = (method: string): string => [sides.n, method, chain].join(" ");
  const twins = ["tower", "neusis"];
  return [name(method), ...(sides.constructible && twins.includes(method) ? twins.map(name) : [])];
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
  /** The timeline whose playhead is the element's. */
  #owned: Timeline | undefined;
  readonly #notices: NoticeBoard;

  constructor(
    host: HTMLElement,
    language: Language,
    readonly store: Store,
    readonly owner: WidgetOwner,
  ) {
    super(language);
    widgets.set(host, this);
    this.#root = styledRoot(host, language);
    const screens = (this.screens = new Screens(this.#root, language));
    const focus = this.#focus;
    this.#notices = new NoticeBoard(language, store);
    screens.names.onChange(() => owner.pointed());
    this.#note = new TermNote(this.#root);
    const speed = (speed: string): void => store.change(adjust({ speed }));
    this.construction = new Player(screens.add(this.say("The construction")), focus, {
      speed,
      toggleSteps: () => store.change(toggleSteps),
      update: (timeline) => {
        this.#card.close();
        this.#note.close();
        if (!this.#unbuilt) {
          focus.setChapter(this.polygon, timeline.chapter);
          for (const view of this.#views.wanted) view.follow?.(timeline);
        }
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
      playerOwner: { speed },
      showsConstruction: () => this.#settings?.views.includes("construction") === true,
      visit: (frame) => this.construction.visit(frame),
      chooseChain: (chain) => store.change(chooseChain(chain, startsWithMinusOne(this.#settings?.sides.n ?? 0, chain))),
      chooseModulus: (modulus) => store.change(adjust({ modulus })),
      chooseFormula: (changes) => store.change(adjust(changes)),
      chooseMethod: (method) => store.change(chooseMethod(method)),
      explain: (frame) => store.change(explainFrom(frame)),
      watch: () => store.change(watchFromHere),
      accept: (offer) => store.change(acceptance(offer)),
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
    this.#root.append(this.status.element, this.#notices.element, top, this.#more, html("slot"));
    this.render(store.value, store.value);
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
      this.store.change(explainFrom(0)),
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
      this.store.change(toggleSteps);
    } else if (this.#isPractising) this.practice.handleKey(event);
    else this.player.handleKey(event, presenter.isPresenting);
  }

  /** Renders what needs no computing. The rest comes through `compute` and `show`. */
  render(show: Show, before: Show): void {
    this.#root.classList.toggle("poster", show.isHome);
    this.#notices.show(show.notice);
    if (show.visit !== before.visit) this.screens.releaseCameras();
    if (show.listsSteps !== before.listsSteps) {
      this.#layOut();
      // In a narrow widget the list opens below the caption.
      if (show.listsSteps) this.construction.steps.element.scrollIntoView({ block: "nearest" });
    }
    const { timeline } = this.player;
    if (timeline && show.picture?.reel === timeline) timeline.show(show.picture.playhead);
  }

  /** The construction's film. There is none if it is on show already, or the polygon cannot be constructed. */
  async compute(settings: Settings, signal: AbortSignal): Promise<Uint8Array | undefined> {
    const { sides, method, chain, source } = settings;
    if (subjectOf(settings) === this.#subject) return undefined;
    if (source || !sides.possible) return source?.film;
    this.status.begin(this.say("Constructing the {n}-gon", { n: String(sides.n) }));
    const watcher = { signal, light: !sides.heavy, progress: this.status.progress };
    return run(watcher, "makeFilm", sides.n, method, method === "chain" ? chain : "");
  }

  /** `film` is what `compute` gave. Nothing is painted until the playhead has been rendered. */
  show(settings: Settings, film: Uint8Array | undefined): Shown {
    if (subjectOf(settings) !== this.#subject) this.#load(new core.Polygon(settings.sides.n, film), settings);
    this.status.clear();
    this.screens.theme.choose(settings.theme);
    const exercise = this.#setExercise(settings);
    const views = Promise.all([this.#showViews(settings, undefined), exercise]);
    const before = this.#owned;
    const reel = this.#ownTimeline(settings);
    return { reel, isNew: reel !== before, views };
  }

  /** Gives the element the playhead of the main player, and any earlier one its own back. */
  #ownTimeline({ from, to, speed, loop }: Settings): Timeline {
    const { player } = this;
    const { timeline } = player;
    if (!timeline) throw new Error("The main player has a timeline once its polygon is loaded.");
    if (this.#owned) this.#owned.owner = undefined;
    this.#owned = timeline;
    timeline.owner = (step) => this.store.change(stepped(step));
    timeline.first = Math.min(from, timeline.count - 1);
    timeline.last = Math.min(to, timeline.count - 1);
    timeline.speed = speed;
    timeline.loop = loop;
    player.refresh();
    return timeline;
  }

  /** A refusal comes as a broken promise, since the construction is to be put on show all the same. */
  #setExercise(settings: Settings): Promise<void> {
    this.#isPractising = false;
    if (settings.mode !== "practice" || !this.polygon) return Promise.resolve();
    try {
      this.practice.isImpossible = !settings.sides.constructible;
      this.practice.start(this.polygon, exerciseNames(settings), settings.from, settings.to);
    } catch (error) {
      if (error instanceof CoreFault || !(error instanceof Error)) throw error;
      return Promise.reject(error);
    }
    this.#isPractising = true;
    return Promise.resolve();
  }

  /** With `unbuilt`, the views show that polygon, and the picture of the one before is dimmed. */
  #showViews(settings: Settings, unbuilt: Polygon | undefined): Promise<unknown> {
    const earlier = this.#unbuilt;
    this.#settings = settings;
    this.#unbuilt = unbuilt;
    this.#preview = undefined;
    if (unbuilt ?? earlier) this.#forgetFocus();
    this.construction.element.inert = unbuilt !== undefined;
    this.#views.want(besideConstruction(settings));
    this.#layOut();

    const { sides, method, chain, modulus, number, k, radicals } = settings;
    const polygon = unbuilt ?? this.polygon;
    const timeline = unbuilt ? undefined : this.construction.timeline;
    const isExplaining = settings.mode === "explain";
    const subject = polygon && { sides, method, chain, modulus, number, k, radicals, polygon, timeline, isExplaining };
    const shown = this.#views.show(subject);
    earlier?.free();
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
    this.screens.theme.choose(textOf(this.store.value, "theme"));
    const offers = waysOut(this.store, this.language, { error, settings, isDrawn: settings === this.#settings });
    this.status.fail(this.language.explain(error), ...offers);
    // With nothing drawn yet, the element's own children stand in.
    if (!settings || settings === this.#settings || !this.#settings) return;
    this.construction.timeline?.take(pause);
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
    this.#subject = this.#owned = undefined;
  }

  #load(drawn: Polygon, settings: Settings): void {
    const { sides, source } = settings;
    this.#card.forget();
    this.#forgetFocus();
    this.#practice?.unload();
    this.polygon?.free();
    this.polygon = drawn;
    this.#subject = subjectOf(settings);
    const n = String(sides.n);
    if (!source && !sides.possible) {
      const description = this.say("A drawing of the regular {n}-gon, not constructed.", { n });
      this.construction.load(drawn.stage(), description, waysRound(this.store, this.language, sides));
      return;
    }
    const description = source
      ? this.say("{subject}, as its author constructs it.", { subject: drawn.subject() })
      : this.say("The construction of the regular {n}-gon.", { n });
    this.construction.load(
      drawn.stage(),
      `${description} ${this.say("The left and right arrow keys step through it.")}`,
    );
  }

  /** The first view after the construction stands beside it, and the rest go below. */
  #layOut(): void {
    if (!this.#settings) return;
    const { views, controls, sides, source } = this.#settings;
    const root = this.#root;
    const hasSteps =
      (source !== undefined || sides.possible) && !this.#isPractising && this.#settings.mode !== "explain";
    const steps = this.store.value.listsSteps && controls === "full" && hasSteps && views.includes("construction");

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
}
