/** The field for n, its neighbours and presets, the method, sharing and the theme. */

import type { Sides } from "#core";
import { core } from "../core/guarded";
import { loadCore } from "../core/load";
import { button, grouped, html } from "../dom";
import type { PolygonConstruction } from "../element/element";
import { hasSource } from "../element/source";
import { iconButton } from "../icons";
import { leaveScript } from "./address";
import { language, languageMenu, say } from "./language";

const PRESETS = [3, 5, 7, 15, 17, 257, 65537, 4294967295];

export function buildHeader(header: HTMLElement, figure: PolygonConstruction, share: () => void): void {
  const field = html("input", {
    id: "n",
    name: "n",
    autocomplete: "off",
    spellcheck: "false",
    enterkeyhint: "go",
    "aria-describedby": "problem",
  });
  const problem = html("p", { id: "problem", role: "alert" });
  let sides: Sides | undefined;

  const choose = (n: number | undefined): void => {
    if (n === undefined) return;
    if (hasSource(figure)) leaveScript(figure);
    Object.assign(figure, { n, chain: null, frame: null, from: null, to: null });
    void reflect();
  };
  const submit = async (): Promise<void> => {
    try {
      await loadCore();
      const { n } = core.readSides(field.value, figure.method);
      if (n === sides?.n) await reflect();
      else choose(n);
    } catch (error) {
      problem.textContent = language.explain(error);
      field.setAttribute("aria-invalid", "true");
    }
  };
  field.addEventListener("change", () => void submit());
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter") void submit();
    if (event.key === "ArrowUp" || event.key === "ArrowDown")
      choose(event.key === "ArrowUp" ? sides?.next : sides?.previous);
  });

  const previous = iconButton("previous", say("Previous constructible polygon"), undefined, () =>
    choose(sides?.previous),
  );
  const next = iconButton("next", say("Next constructible polygon"), undefined, () => choose(sides?.next));
  const presets = PRESETS.map((n) => button({ value: n }, () => choose(n), grouped(n)));
  const method = html(
    "select",
    { id: "method" },
    html("option", { value: "tower" }, say("Tower method")),
    html("option", { value: "classical" }, say("Classical")),
    html("option", { value: "chain" }, say("Along a chain")),
    html("option", { value: "neusis" }, say("Marked ruler")),
    html("option", { value: "file", hidden: true, disabled: true }, say("Your own")),
  );
  method.addEventListener("change", () => {
    const { n } = figure;
    if (hasSource(figure)) leaveScript(figure);
    Object.assign(figure, { n, method: method.value, frame: null });
  });
  const theme = iconButton("theme", say("Switch between light and dark"), undefined, () => {
    figure.theme = getComputedStyle(document.documentElement).colorScheme === "dark" ? "light" : "dark";
  });

  /** Shows the figure's attributes in the header. */
  async function reflect(): Promise<void> {
    const text = (hasSource(figure) ? null : figure.getAttribute("n")) ?? String(figure.n);
    method.value = hasSource(figure) ? "file" : figure.method;
    problem.textContent = "";
    field.removeAttribute("aria-invalid");
    try {
      await loadCore();
      sides = core.readSides(text, figure.method);
    } catch {
      // The figure itself says what is wrong with its attribute.
      sides = undefined;
    }
    field.value = sides ? String(sides.n) : text;
    document.title = sides ? `${say("The regular {n}-gon", { n: String(sides.n) })} · Cyclotome` : "Cyclotome";
    previous.disabled = sides?.previous === undefined;
    next.disabled = sides?.next === undefined;
    for (const preset of presets)
      preset.setAttribute("aria-pressed", String(Number(preset.value) === sides?.n && !hasSource(figure)));
  }

  new MutationObserver(() => void reflect()).observe(figure, { attributeFilter: ["n", "method"], childList: true });
  // A script's n is known once it has been drawn.
  figure.addEventListener("framechange", () => {
    if (figure.n !== sides?.n) void reflect();
  });
  void reflect();
  header.append(
    html("div", { class: "sides" }, html("label", { for: "n" }, say("Sides")), previous, field, next),
    html("div", { class: "presets", role: "group", "aria-label": say("Famous polygons") }, ...presets),
    html(
      "div",
      { class: "options" },
      html("label", { for: "method" }, say("Method")),
      method,
      button({ class: "offer" }, share, say("Share")),
      ...languageMenu(),
      theme,
    ),
    problem,
  );
}
