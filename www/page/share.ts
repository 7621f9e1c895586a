/** The dialog for links, snippets and files. */

import { toFile } from "#core";
import { button, html, messageOf, type Child } from "../dom";
import type { PolygonConstruction } from "../element/element";
import { Task } from "../common/task";
import type { Widget } from "../element/widget";
import { copyButton, download } from "../transfer";
import { choice } from "../views/parts";
import { png, tikz } from "./pictures";
import { iframe, link, offlinePage, snippet } from "./snippets";

export async function openShare(figure: PolygonConstruction, widget: Widget): Promise<void> {
  // After a refusal the picture on show is not the one that the attributes name.
  const problem = await figure.ready.then(() => undefined, messageOf);
  if (document.querySelector("dialog")) return;
  const task = new Task();
  const [title, stem] = [`The regular ${String(figure.n)}-gon`, `${String(figure.n)}-gon`];
  const file = (format: string, chapter?: number): Uint8Array | undefined =>
    widget.polygon && toFile(widget.polygon, format, chapter);
  const saving = (
    label: string,
    name: string,
    make: () => string | Uint8Array | Promise<Blob | null> | undefined,
  ): HTMLElement => {
    const save = async (): Promise<void> => {
      try {
        task.stop();
        download(name, (await make()) ?? "");
      } catch (error) {
        task.status.fail(messageOf(error));
      }
    };
    return button({ class: "offer" }, () => void save(), label);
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
      copyButton("Copy", () => text),
    );
  };
  const row = (...children: Child[]): HTMLElement => html("p", { class: "actions" }, ...children);

  const screens = widget.screens.onShow;
  const which = choice(Object.fromEntries(screens.map((screen, i) => [i, screen.name])));
  which.setAttribute("aria-label", "Picture");
  const screen = (): (typeof screens)[number] => screens[which.selectedIndex] ?? widget.screen;

  const chooser = html("input", {
    type: "file",
    accept: ".json,application/json",
    "aria-label": "Open a saved construction",
  });
  chooser.addEventListener("change", () => {
    void (async () => {
      const bytes = await chooser.files?.[0]?.arrayBuffer();
      const opened = bytes && (await task.start("Checking the file", false, "openFile", new Uint8Array(bytes)));
      chooser.value = "";
      if (!opened) return;
      widget.open(opened);
      dialog.close();
    })();
  });

  const isLocal = location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
  const warnings = [
    problem !== undefined && `These settings give no picture to export, and the links show only this: ${problem}`,
    widget.showsFile &&
      "The construction on show came from a file. Links and snippets give the built-in one for this n.",
    isLocal &&
      "These addresses work only on this computer. For other readers, put the dist folder on a web host and share from there, or use the single file.",
  ];
  const exports = (): Child[] => [
    html("h3", {}, "This picture"),
    row(
      which,
      saving("SVG", `${stem}.svg`, () => screen().toSVG(true)),
      saving("PNG", `${stem}.png`, () => png(screen())),
      saving("TikZ", `${stem}.tex`, () => tikz(screen())),
      html("span", { class: "note" }, "PNG has the colours on show, and the others those for paper."),
    ),
    html("h3", {}, "The whole construction"),
    row(
      saving("Handout", `${stem}-handout.html`, () => file("html")),
      saving("Handout of this chapter", `${stem}-chapter.html`, () =>
        file("html", widget.construction.timeline?.chapter),
      ),
      saving("GeoGebra", `${stem}.ggb`, () => file("ggb")),
      saving("JSON", `${stem}.json`, () => file("json")),
    ),
  ];
  const dialog = html(
    "dialog",
    { "aria-label": "Share and export" },
    html(
      "div",
      { class: "heading" },
      html("h2", {}, "Share and export"),
      button({ class: "offer" }, () => dialog.close(), "Close"),
    ),
    html("h3", {}, "Put it in your notes"),
    copying("Link", link(figure)),
    copying("Web page", snippet(figure, title, problem === undefined ? widget.screen.toSVG(true) : undefined)),
    copying("Iframe", iframe(figure, title)),
    ...warnings.flatMap((warning) => (warning ? [html("p", { class: "note" }, warning)] : [])),
    row(
      saving("Single HTML file", `${stem}.html`, () => offlinePage(figure, title)),
      html("span", { class: "note" }, "Works offline, and can be uploaded to an LMS."),
    ),
    ...(problem === undefined ? exports() : []),
    html("h3", {}, "Open a saved construction"),
    row(chooser),
    task.element,
  );
  dialog.addEventListener("close", () => {
    task.stop();
    dialog.remove();
  });
  document.body.append(dialog);
  dialog.showModal();
}
