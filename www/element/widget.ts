/** What is inside the element: the player and the views, laid out and loaded for some settings. */

import { Stage } from "#core";
import { jobs } from "../core/jobs";
import { run } from "../core/run";
import { button, grouped, html, messageOf } from "../dom";
import { Player } from "../player/player";
import type { Timeline } from "../player/timeline";
import { TowerView } from "../views/tower";
import type { Attribute, Settings } from "./settings";
import { Status } from "./status";
import { Theme } from "./theme";

export interface WidgetOwner {
  /** The reader chose something that an attribute records. */
  choose(changes: Partial<Record<Attribute, string>>): void;
  update(timeline: Timeline): void;
}

export class Widget {
  readonly root = html("div", { class: "root empty" });
  readonly status = new Status();
  readonly theme = new Theme(this.root, () => this.player.screen.paint());
  readonly player: Player;
  readonly #tower = new TowerView();
  readonly #aside = html("div", { class: "aside" });
  /** The n and method that the player holds. */
  #subject: string | undefined;
  #settings: Settings | undefined;
  #stepsOpen = false;

  constructor(readonly owner: WidgetOwner) {
    this.player = new Player(this.theme, {
      speed: (speed) => owner.choose({ speed }),
      toggleSteps: () => {
        this.#stepsOpen = !this.#stepsOpen;
        this.#layOut();
      },
      update: (timeline) => {
        this.#tower.update(timeline);
        owner.update(timeline);
      },
    });
    this.#aside.append(this.#tower.element, this.player.steps.element);
    const top = html("div", { class: "top" }, this.player.element, this.#aside);
    this.root.append(...this.theme.inkProbes, this.status.element, top);
  }

  /** Computes whatever the settings need and is not yet there, then shows it. Says whether the subject is new. */
  async show(settings: Settings, signal: AbortSignal): Promise<boolean> {
    const { sides, method } = settings;
    const subject = `${String(sides.n)} ${method}`;
    const isNew = subject !== this.#subject;
    if (isNew) {
      this.status.begin(`Constructing the ${String(sides.n)}-gon`);
      const watcher = { signal, progress: this.status.progress };
      const film = sides.heavy
        ? await run(watcher, "film", sides.n, method)
        : sides.constructible && jobs.film(watcher.progress, sides.n, method);
      signal.throwIfAborted();
      this.#load(film ? Stage.ofFilm(film) : Stage.ofSketch(sides.n), settings);
      this.#subject = subject;
    }
    this.status.clear();
    this.#settings = settings;
    this.theme.choose(settings.theme);
    this.#layOut();
    return isNew;
  }

  fail(error: unknown, settings: Settings | undefined): void {
    const classical = settings?.method === "classical" && settings.sides.constructible;
    const offer = button({ class: "offer" }, () => this.owner.choose({ method: "tower" }), "Use the tower method");
    this.status.fail(messageOf(error), ...(classical ? [offer] : []));
  }

  /** Gives back the memory. */
  unload(): void {
    this.player.load(undefined);
    this.#tower.show(undefined);
    this.status.clear();
    this.#subject = undefined;
  }

  #load(stage: Stage, { sides }: Settings): void {
    const offer = (n: number): HTMLElement =>
      button({ class: "offer" }, () => this.owner.choose({ n: String(n), frame: "end" }), `${grouped(n)} sides`);
    const nearest = [sides.previous, sides.next].flatMap((n) => (n === undefined ? [] : [offer(n)]));
    const polygon = `the regular ${String(sides.n)}-gon`;
    const timeline = sides.constructible
      ? this.player.load(stage, `The construction of ${polygon}. The left and right arrow keys step through it.`)
      : this.player.load(stage, `A drawing of ${polygon}, not constructed.`, [
          "The nearest that can be constructed:",
          ...nearest,
        ]);
    this.#tower.show(timeline);
  }

  #layOut(): void {
    if (!this.#settings) return;
    const { views, controls, sides } = this.#settings;
    const steps = this.#stepsOpen && controls === "full" && sides.constructible;
    this.root.classList.remove("empty");
    this.root.dataset.controls = controls;
    this.player.element.hidden = !views.includes("construction") && sides.constructible;
    this.player.steps.element.hidden = !steps;
    this.player.controls.steps.setAttribute("aria-expanded", String(steps));
    this.#tower.element.hidden = steps || !views.includes("tower") || !sides.constructible;
    this.#aside.hidden = !steps && this.#tower.element.hidden;
  }
}
