/** The dialog for links, snippets and files. */

import { core } from "../core/guarded";
import { button, html, type Child } from "../dom";
import { Task } from "../common/task";
import type { Widget } from "../element/widget";
import { copyButton, download } from "../common/transfer";
import { sidesAsked } from "../state/show";
import { called } from "../state/stepping";
import { choice } from "../views/parts";
import { scriptOnShow } from "./editor";
import { scormPackage } from "./gradebook/package";
import { movieForm } from "./movie/form";
import { png, tikz } from "./pictures";

import { language, say } from "./language";
import type { Opener } from "./opener";
import { linkWarning } from "./fragment";
import { iframe, link, offlinePage, snippet } from "./snippets";

export async function openShare(widget: Widget, opener: Opener): Promise<void> {
  const { store } = widget;
  // The links and the files must all be of one frame.
  store.change(called("pause"));
  await store.settled();
  const show = store.value;
  // After a refusal the picture on show is not the one that the attributes name.
  const problem = "error" in show.loading ? language.explain(show.loading.error) : undefined;
  if (document.querySelector("dialog")) return;
  const [task, closing] = [new Task(language), new AbortController()];
  const stem = `${String(sidesAsked(show))}-gon`;
  const subject = problem === undefined ? widget.polygon?.subject() : undefined;
  const title = subject ? language.text(subject) : say("The regular {n}-gon", { n: String(sidesAsked(show)) });
  const shared = { asked: show, title, script: show.script ?? widget.settings?.source?.text };
  const { first = 0, last = 0 } = widget.construction.timeline ?? {};
  const file = (format: string, chapter?: number): Uint8Array | undefined =>
    widget.polygon && core.toFile(widget.polygon, format, chapter, language.wording);
  const saving = (
    label: string,
    name: string,
    make: () => string | Uint8Array | Promise<Blob | null> | undefined,
  ): HTMLElement => {
    const save = async (): Promise<void> => {
      try {
        task.stop();
        download(language, name, (await make()) ?? "", node);
      } catch (error) {
        task.status.fail(language.explain(error));
      }
    };
    const node = button({ class: "offer" }, () => void save(), label);
    return node;
  };
  const copying = (label: string, text: string): HTMLElement => {
    const box = html(
      "textarea",
      { readonly: true, rows: text.includes("\n") ? 2 : 1, wrap: "off", "aria-label": label },
      text,
    );
    box.addEventListener("focus", () => box.select());
    return html(
      "div",
      { class: "copying" },
      html("span", {}, label),
      box,
      copyButton(language, say("Copy"), () => text),
    );
  };
  const row = (...children: Child[]): HTMLElement => html("p", { class: "actions" }, ...children);

  const screens = widget.screens.onShow;
  const which = choice(Object.fromEntries(screens.map((screen, i) => [i, screen.name])));
  which.setAttribute("aria-label", say("Picture"));
  const screen = (): (typeof screens)[number] => screens[which.selectedIndex] ?? widget.screen;

  const isLocal = location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
  const warnings = [
    problem !== undefined &&
      say("These settings give no picture to export, and the links show only this: {problem}", { problem }),
    linkWarning(shared.script),
    isLocal &&
      say(
        "These addresses work only on this computer. For other readers, put the dist folder on a web host and share from there, or use the single file.",
      ),
  ];
  const exports = (): Child[] => [
    html("h3", {}, say("This picture")),
    row(
      which,
      saving("SVG", `${stem}.svg`, () => screen().toSVG(true)),
      saving("PNG", `${stem}.png`, () => png(screen())),
      saving("TikZ", `${stem}.tex`, () => tikz(screen())),
      html("span", { class: "note" }, say("PNG has the colours on show, and the others those for paper.")),
    ),
    html("h3", {}, say("The whole construction")),
    row(
      saving(say("Handout"), `${stem}-handout.html`, () => file("html")),
      saving(say("Handout of this chapter"), `${stem}-chapter.html`, () =>
        file("html", widget.construction.timeline?.chapter),
      ),
      saving(
        say("Worksheet"),
        `${stem}-worksheet.html`,
        () => widget.polygon && core.toWorksheet(widget.polygon, first, last, language.wording),
      ),
      saving("GeoGebra", `${stem}.ggb`, () => file("ggb")),
      saving("JSON", `${stem}.json`, () => file("json")),
      saving(say("Script"), `${stem}.txt`, () => scriptOnShow(widget)),
    ),
    ...movieForm(widget, stem, closing.signal),
  ];
  const dialog = html(
    "dialog",
    { "aria-label": say("Share and export") },
    html(
      "div",
      { class: "heading" },
      html("h2", {}, say("Share and export")),
      button({ class: "offer" }, () => dialog.close(), say("Close")),
    ),
    html("h3", {}, say("Put it in your notes")),
    copying(say("Link"), link(shared)),
    copying(say("Web page"), snippet(shared, problem === undefined ? widget.screen.toSVG(true) : undefined)),
    copying(say("Iframe"), iframe(shared)),
    ...warnings.flatMap((warning) => (warning ? [html("p", { class: "note" }, warning)] : [])),
    row(
      saving(say("Single HTML file"), `${stem}.html`, () => offlinePage(shared)),
      html("span", { class: "note" }, say("Works offline, and can be uploaded to an LMS.")),
    ),
    widget.isPractising && problem === undefined
      ? row(
          saving(say("SCORM package"), `${stem}-scorm.zip`, () => scormPackage(shared)),
          html("span", { class: "note" }, say("This exercise, for a gradebook such as Moodle’s or Canvas’s.")),
        )
      : html("p", { class: "note" }, say("To set it as homework, choose “Try it yourself”, and then Share.")),
    ...(problem === undefined ? exports() : []),
    html("h3", {}, say("Your own")),
    row(
      opener.chooser(say("Open a saved construction")),
      html("span", { class: "note" }, say("GeoGebra, a script or JSON. You can also drop it on the page.")),
    ),
    task.element,
  );
  dialog.addEventListener("close", () => {
    task.stop();
    closing.abort();
    dialog.remove();
  });
  addEventListener("popstate", () => dialog.close(), { signal: closing.signal });
  document.body.append(dialog);
  dialog.showModal();
}
