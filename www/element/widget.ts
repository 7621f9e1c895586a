/** What is inside the element: the player and the views, laid out and loaded for some settings. */

import { Polygon, chapterOf, splitOf, type OpenedFile } from "#core";
import { run } from "../core/run";
import { button, grouped, html, messageOf } from "../dom";
import { Player } from "../player/player";
import type { Screen } from "../player/screen";
import type { Timeline } from "../player/timeline";
import { FormulaView } from "../views/formula";
import { LatticeView, canBeConstructed } from "../views/lattice";
import { PolynomialView } from "../views/polynomial";
import { RootsView } from "../views/roots";
import { TowerView } from "../views/tower";
import type { View } from "../views/view";
import { DEFAULTS, FaultyAttribute, type Attribute, type Settings, type ViewName } from "./settings";
import { Status } from "./status";
import { Surroundings } from "./surroundings";

export interface WidgetOwner {
  /** The reader chose something that an attribute records. */
  choose(changes: Partial<Record<Attribute, string>>): void;
  /** The timeline that the element's `frame` stands for has moved. */
  update(timeline: Timeline): void;
  /** There is something else to show, though no attribute may have changed. */
  reload(): void;
}

type Algebra = Exclude<ViewName, "construction" | "tower">;

/** A view, with the subject that it holds and the promise of its being shown. */
interface Loaded {
  view: View;
  subject?: string;
  shown?: void | Promise<void>;
}

/** The full page reaches inside its element through this. Host pages cannot. */
export const widgets = new WeakMap<Element, Widget>();

export class Widget {
  readonly surroundings: Surroundings;
  readonly status = new Status();
  readonly construction: Player;
  /** The full page puts its tabs here. */
  readonly tabs = html("div", { class: "tabs" });
  readonly #tower: TowerView;
  readonly #views = new Map<Algebra, Loaded>();
  readonly #pane = html("div", { class: "pane" });
  readonly #aside = html("div", { class: "aside" }, this.tabs, this.#pane);
  readonly #more = html("div", { class: "more" });
  /** What the construction's player holds. */
  #subject: string | undefined;
  polygon: Polygon | undefined;
  /** A construction from a file, which stands in for the one of its n and method. */
  #file: { subject: string; film: Uint8Array } | undefined;
  #settings: Settings | undefined;
  #stepsOpen = false;
  #towerShown: Promise<void> | undefined;

  constructor(
    host: HTMLElement,
    readonly owner: WidgetOwner,
  ) {
    widgets.set(host, this);
    const surroundings = (this.surroundings = new Surroundings(host));
    this.#tower = new TowerView(surroundings, (start) => this.construction.visit(start));
    this.construction = new Player(surroundings, "The construction", {
      speed: (speed) => owner.choose({ speed }),
      toggleSteps: () => {
        this.#stepsOpen = !this.#stepsOpen;
        this.#layOut();
        // In a narrow widget the list opens below the caption.
        if (this.#stepsOpen) this.construction.steps.element.scrollIntoView({ block: "nearest" });
      },
      update: (timeline) => {
        this.#tower.update(timeline);
        if (this.#views.size > 0) surroundings.setPresent(this.polygon && splitOf(this.polygon, timeline.chapter));
        if (this.player === this.construction) owner.update(timeline);
      },
    });
    surroundings.visit = (coset) => {
      const { timeline } = this.construction;
      const start = this.polygon && timeline?.chapters[chapterOf(this.polygon, coset) ?? -1];
      if (start !== undefined) timeline?.jump(start);
    };
    const top = html("div", { class: "top" }, this.construction.element, this.#aside);
    surroundings.root.classList.add("empty");
    surroundings.root.append(this.status.element, top, this.#more, html("slot"));
  }

  get #roots(): RootsView | undefined {
    const view = this.#settings?.views.includes("roots") ? this.#views.get("roots")?.view : undefined;
    return view instanceof RootsView ? view : undefined;
  }

  /** The player that the element's frames belong to: the construction's, unless only the square roots are on show. */
  get player(): Player {
    return (this.#settings?.views.includes("construction") ? undefined : this.#roots?.player) ?? this.construction;
  }

  /** The picture that `toSVG` gives. */
  get screen(): Screen {
    const main = this.player.screen;
    return (
      (main.element.closest("[hidden]") ? this.surroundings.screens.find((screen) => screen.isOnShow) : main) ?? main
    );
  }

  /** Whether the construction on show came from a file, and so has no address. */
  get showsFile(): boolean {
    return this.#file !== undefined;
  }

  open(file: OpenedFile): void {
    const n = String(file.n);
    const { method, chain } = file.origin === "file" ? { method: DEFAULTS.method, chain: [] } : file;
    this.#file = file.origin === "file" ? { subject: `${n} ${method} `, film: file.film } : undefined;
    this.#subject = undefined;
    this.owner.reload();
    this.owner.choose({ n, method, chain: chain.join(","), frame: "0", from: "0", to: "end" });
  }

  /** Goes back to the construction that the attributes name. */
  closeFile(): void {
    if (!this.#file) return;
    this.#file = this.#subject = undefined;
    this.owner.reload();
  }

  /** Computes the construction if it is new, and starts the views. They are shown when the second promise is kept. */
  async show(settings: Settings, signal: AbortSignal): Promise<{ shown: Promise<unknown> }> {
    const { sides, method, chain } = settings;
    const followed = method === "chain" ? chain : "";
    const subject = `${String(sides.n)} ${method} ${followed}`;
    if (subject !== this.#subject) {
      this.status.begin(`Constructing the ${String(sides.n)}-gon`);
      const watcher = { signal, light: !sides.heavy, progress: this.status.progress };
      const file = this.#file?.subject === subject ? this.#file : undefined;
      const film = file?.film ?? (sides.constructible && (await run(watcher, "makeFilm", sides.n, method, followed)));
      signal.throwIfAborted();
      this.#load(new Polygon(sides.n, film || undefined), settings);
      [this.#subject, this.#file] = [subject, file];
    }
    this.status.clear();
    this.tabs.inert = false;
    this.#settings = settings;
    this.surroundings.theme.choose(settings.theme);
    this.#layOut();
    const shown = [...this.#views].map(([name, loaded]) => {
      const wanted = settings.views.includes(name)
        ? `${String(sides.n)} ${chain} ${name === "lattice" ? method : ""}`
        : undefined;
      if (wanted !== loaded.subject)
        [loaded.subject, loaded.shown] = [wanted, loaded.view.show(wanted === undefined ? undefined : settings)];
      return Promise.resolve(loaded.shown);
    });
    return { shown: Promise.all([...shown, this.#towerShown]) };
  }

  /** Call when the element has set its frame. */
  resume(): void {
    const { timeline } = this.#roots?.player ?? {};
    if (timeline && this.#settings && this.player === this.construction) {
      timeline.speed = this.#settings.speed;
      this.#roots?.player.refresh();
    }
    this.#roots?.resume();
  }

  fail(error: unknown, settings: Settings | undefined): void {
    const offer = (changes: Partial<Record<Attribute, string>>, label: string): HTMLElement =>
      button({ class: "offer" }, () => this.owner.choose(changes), label);
    const offers = [];
    if (error instanceof FaultyAttribute)
      offers.push(offer({ [error.attribute]: DEFAULTS[error.attribute] }, "Use the default"));
    else if (settings && settings.method !== "tower" && settings.sides.constructible)
      offers.push(offer({ method: "tower" }, "Use the tower method"));
    this.status.fail(messageOf(error), ...offers);
    this.tabs.inert = settings !== this.#settings;
  }

  /** Gives back the memory. */
  unload(): void {
    this.construction.load(undefined);
    this.polygon?.free();
    this.polygon = undefined;
    this.#tower.show(undefined);
    for (const loaded of this.#views.values())
      [loaded.subject, loaded.shown] = [undefined, loaded.view.show(undefined)];
    this.status.clear();
    this.#subject = undefined;
  }

  #load(drawn: Polygon, { sides }: Settings): void {
    this.polygon?.free();
    this.polygon = drawn;
    const stage = drawn.stage();
    const offer = (n: number): HTMLElement =>
      button(
        { class: "offer" },
        () => this.owner.choose({ n: String(n), frame: "end", chain: "" }),
        `${grouped(n)} sides`,
      );
    const nearest = [sides.previous, sides.next].flatMap((n) => (n === undefined ? [] : [offer(n)]));
    const isFirst = this.construction.timeline === undefined;
    const polygon = `the regular ${String(sides.n)}-gon`;
    const timeline = sides.constructible
      ? this.construction.load(stage, `The construction of ${polygon}. The left and right arrow keys step through it.`)
      : this.construction.load(stage, `A drawing of ${polygon}, not constructed.`, [
          "The nearest that can be constructed:",
          ...nearest,
        ]);
    this.surroundings.setPresent(undefined);
    this.surroundings.point(undefined);
    if (!isFirst) {
      this.#tower.show(timeline, drawn);
      return;
    }
    // Typesetting the tower takes as long as all the rest, so the first picture goes ahead of it.
    this.#towerShown = new Promise((resolve) => setTimeout(resolve)).then(() => {
      if (!timeline || timeline !== this.construction.timeline) return;
      this.#tower.show(timeline, drawn);
      this.#tower.update(timeline);
    });
  }

  #chooseChain(chain: number[]): void {
    const settings = this.#settings;
    if (!settings) return;
    const canFollow = canBeConstructed(settings.sides.n, chain, settings.chain.split(",").length);
    const method = settings.method === "chain" && !canFollow ? { method: "tower" } : {};
    this.owner.choose({ chain: chain.join(","), ...method });
  }

  #make(name: Algebra): View {
    const { surroundings, owner } = this;
    const chooseChain = (chain: number[]): void => this.#chooseChain(chain);
    if (name === "formula") return new FormulaView(surroundings);
    if (name === "polynomial") return new PolynomialView(surroundings);
    if (name === "lattice")
      return new LatticeView(surroundings, {
        chooseChain,
        constructAlongChain: () => owner.choose({ method: "chain", frame: "end" }),
      });
    const update = (timeline: Timeline): void => {
      if (this.player !== this.construction) owner.update(timeline);
    };
    return new RootsView(surroundings, { speed: (speed) => owner.choose({ speed }), update }, chooseChain);
  }

  #elementOf(name: Exclude<ViewName, "construction">): HTMLElement {
    if (name === "tower") return this.#tower.element;
    const loaded = this.#views.get(name) ?? { view: this.#make(name) };
    this.#views.set(name, loaded);
    return loaded.view.element;
  }

  /** The first view after the construction stands beside it, and the rest go below. */
  #layOut(): void {
    if (!this.#settings) return;
    const [{ views, controls, sides }, { root }] = [this.#settings, this.surroundings];
    const steps = this.#stepsOpen && controls === "full" && sides.constructible && views.includes("construction");
    const others = views.filter((name) => name !== "construction");
    const [first, ...rest] = others.map((name) => this.#elementOf(name));
    const place = (box: HTMLElement, nodes: HTMLElement[]): void => {
      // Moving a node that is already in its place would lose its focus and its scrolling.
      if (nodes.length !== box.childElementCount || nodes.some((node, i) => node !== box.children[i]))
        box.replaceChildren(...nodes);
    };
    place(this.#pane, steps ? [this.construction.steps.element] : first ? [first] : []);
    place(this.#more, rest);
    root.classList.remove("empty");
    root.dataset.controls = controls;
    root.dataset.views = views.join(" ");
    this.construction.element.hidden = !views.includes("construction");
    this.construction.controls.steps.setAttribute("aria-expanded", String(steps));
    this.#aside.hidden = !steps && !first;
    this.#aside.classList.toggle("wide", !steps && others[0] !== "tower");
  }

  closeSteps(): void {
    this.#stepsOpen = false;
    this.#layOut();
  }
}
