/** Taylor's α, β, γ, …, each among the square roots that it could be. */

import type { Step } from "#core";
import type { Language } from "../core/language";
import { button, html } from "../dom";
import { fold } from "./parts";

/** Later steps are folded away. */
const MOST_SHOWN = 6;

/** `isOpen` says whether the later steps start unfolded. */
export function chainPicker(
  language: Language,
  steps: Step[],
  isOpen: boolean,
  choose: (chain: number[]) => void,
): HTMLElement[] {
  const row = (step: Step, number: number): HTMLElement => {
    const earlier = steps.slice(0, number).map(({ chosen }) => chosen);
    const option = (root: number): HTMLElement => {
      const look = {
        "aria-pressed": String(root === step.chosen),
        tabindex: -1,
        "data-key": `${String(number)} ${String(root)}`,
      };
      return button(look, () => choose([...earlier, root]), String(root));
    };
    const groups = step.choices.map((roots) => html("span", { class: "same" }, ...roots.map(option)));
    const label = language.say("Square root number {number}", { number: number + 1 });
    return html(
      "div",
      { class: "step", role: "group", "aria-label": label },
      html("span", {}, ...language.typeset(step.letter)),
      html("div", {}, ...groups),
    );
  };
  const rows = (from: number, to: number): HTMLElement[] => steps.slice(from, to).map((step, i) => row(step, from + i));
  if (steps.length <= MOST_SHOWN + 1) return rows(0, steps.length);
  const more = language.say(["{count} more step", "{count} more steps"], { count: steps.length - 3 });
  return [...rows(0, 3), fold([more], () => rows(3, steps.length), isOpen)];
}
