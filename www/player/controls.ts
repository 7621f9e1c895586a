/** The scrubber and the row of buttons under the picture. */

import { Speaker, type Language } from "../core/language";
import { button, html, svg } from "../dom";
import { icon, iconButton, type Icon } from "../icons";
import { next, nextChapter, previous, previousChapter, scrub, toEnd, toStart, toggle } from "../state/playhead";
import type { Speed, Step } from "../state/playhead";
import type { Timeline } from "./timeline";

const SPEEDS: Speed[] = [0.5, 1, 2, 4, 16, 64, "chapter"];
/** Chapter marks closer than this fraction of the track would run together. */
const CLOSEST_MARKS = 1 / 120;

interface Requests {
  speed(speed: string): void;
  toggleSteps?: () => void;
}

export class Controls extends Speaker {
  readonly element: HTMLElement;
  readonly steps: HTMLElement;
  readonly #marks = svg("path");
  readonly #scrubber = html("input", { type: "range", "aria-label": this.say("Frame"), step: 1 });
  readonly #play = button({ class: "play", title: this.say("Play or pause (Space)") }, () =>
    this.#timeline?.take(toggle(this.#timeline.isMoving)),
  );
  readonly #speed = html("select", { "aria-label": this.say("Speed"), title: this.say("Speed") });
  readonly #counter = html("span");
  readonly #backward: HTMLButtonElement[];
  readonly #forward: HTMLButtonElement[];
  #timeline: Timeline | undefined;

  constructor(language: Language, requests: Requests) {
    super(language);
    const control = (name: Icon, label: string, key: string, step: Step): HTMLButtonElement =>
      iconButton(name, label, key, () => this.#timeline?.take(step));
    this.#backward = [
      control("first", this.say("First frame"), this.say("Home"), toStart),
      control("previousChapter", this.say("Previous chapter"), this.say("Shift+←"), previousChapter),
      control("previous", this.say("Previous frame"), "←", previous),
    ];
    this.#forward = [
      control("next", this.say("Next frame"), "→", next),
      control("nextChapter", this.say("Next chapter"), this.say("Shift+→"), nextChapter),
      control("last", this.say("Last frame"), this.say("End"), toEnd),
    ];
    const stepsLook = { class: "steps-toggle", title: this.say("List of steps"), "aria-expanded": "false" };
    this.steps = requests.toggleSteps
      ? button(stepsLook, requests.toggleSteps, icon("list"), this.#counter)
      : this.#counter;
    this.#scrubber.addEventListener("input", () => this.#timeline?.take(scrub(this.#scrubber.valueAsNumber)));
    this.#speed.addEventListener("change", () => requests.speed(this.#speed.value));
    const marks = svg("svg", { viewBox: "0 0 1 1", preserveAspectRatio: "none", "aria-hidden": "true" }, this.#marks);
    this.element = html(
      "div",
      { class: "controls", part: "controls" },
      html("div", { class: "scrubber" }, marks, this.#scrubber),
      this.steps,
      html("div", { class: "transport" }, ...this.#backward, this.#play, ...this.#forward),
      this.#speed,
    );
  }

  /** Call again when the timeline's bounds or speed change. */
  show(timeline: Timeline | undefined): void {
    this.#timeline = timeline;
    if (!timeline) return;
    const { first, last, speed } = timeline;
    Object.assign(this.#scrubber, { min: first, max: last });
    let marks = "";
    let marked = 0;
    for (const start of timeline.chapters) {
      const place = (start - first) / (last - first);
      if (place - marked >= CLOSEST_MARKS && place < 1) {
        marks += `M${place.toFixed(4)} 0v1`;
        marked = place;
      }
    }
    this.#marks.setAttribute("d", marks);
    const option = (value: Speed): HTMLOptionElement =>
      html(
        "option",
        { value, selected: value === speed },
        value === "chapter" ? this.say("By chapter") : this.say("{factor}× speed", { factor: value }),
      );
    this.#speed.replaceChildren(
      ...[...new Set([...SPEEDS.filter((value) => value !== "chapter" || timeline.chapters.length > 1), speed])].map(
        option,
      ),
    );
  }

  update({ frame, first, last, count, playing }: Timeline): void {
    const position = this.say("Step {frame} of {last}", { frame, last: count - 1 });
    this.#counter.textContent = position;
    this.#scrubber.valueAsNumber = frame;
    this.#scrubber.setAttribute("aria-valuetext", position);
    this.#scrubber.style.setProperty("--filled", String((frame - first) / (last - first) || 0));
    const label = playing ? this.say("Pause") : this.say("Play");
    const other = playing ? this.say("Play") : this.say("Pause");
    // Replacing what is under the pointer between press and release would swallow the click.
    if (this.#play.textContent !== label)
      this.#play.replaceChildren(icon(playing ? "pause" : "play"), html("span", { "data-other": other }, label));
    // A disabled button would drop the focus, and with it the keyboard.
    for (const control of this.#backward) control.setAttribute("aria-disabled", String(frame === first));
    for (const control of this.#forward) control.setAttribute("aria-disabled", String(frame === last));
  }
}
