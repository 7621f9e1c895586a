/** The dialog for links, snippets and files. */

import { core } from "../core/guarded";
import { button, html, messageOf, type Child } from "../dom";
import type { PolygonConstruction } from "../element/element";
import { Task } from "../common/task";
import { inlineText } from "../element/source";
import type { Widget } from "../element/widget";
import { copyButton, download } from "../transfer";
import { choice } from "../views/parts";
import { scriptOnShow } from "./editor";
import { movieForm } from "./movie/form";
import { png, tikz } from "./pictures";
import { leaveScript } from "./address";
import { showScript } from "./script";
import { iframe, link, offlinePage, snippet } from "./snippets";

/** In characters. */
const LONGEST_LINK = 30_000;

/** True if it is sound, and is now on show. */
async function openFile(text: string, figure: PolygonConstruction, task: Task): Promise<boolean> {
  const reading = await task.start("Checking the file", false, "openSource", text);
  if (!reading || "faults" in reading) {
    if (reading) task.status.fail(reading.faults[0]?.message ?? "");
    return false;
  }
  const { n, method, chain } = reading;
  if (method === undefined) showScript(figure, text, "0");
  else {
    leaveScript(figure);
    Object.assign(figure, { n, method, chain: chain.join(","), frame: 0, from: null, to: null });
  }
  return true;
}

export async function openShare(figure: PolygonConstruction, widget: Widget): Promise<void> {
  // After a refusal the picture on show is not the one that the attributes name.
  const problem = await figure.ready.then(() => undefined, messageOf);
  if (document.querySelector("dialog")) return;
  const [task, closing] = [new Task(), new AbortController()];
  const stem = `${String(figure.n)}-gon`;
  const title = (problem === undefined ? widget.polygon?.subject() : undefined) ?? `The regular ${stem}`;
  const shared = { figure, title, script: inlineText(figure) ?? widget.settings?.source?.text };
  const { first = 0, last = 0 } = widget.construction.timeline ?? {};
  const file = (format: string, chapter?: number): Uint8Array | undefined =>
    widget.polygon && core.toFile(widget.polygon, format, chapter);
  const saving = (
    label: string,
    name: string,
    make: () => string | Uint8Array | Promise<Blob | null> | undefined,
  ): HTMLElement => {
    const save = async (): Promise<void> => {
      try {
        task.stop();
        download(name, (await make()) ?? "", node);
      } catch (error) {
        task.status.fail(messageOf(error));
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
    "aria-label": "Open a saved construction",
  });
  chooser.addEventListener("change", () => {
    void (async () => {
      const bytes = await chooser.files?.[0]?.arrayBuffer();
      chooser.value = "";
      if (bytes && (await openFile(core.decodeFile(new Uint8Array(bytes)), figure, task))) dialog.close();
    })().catch((error: unknown) => task.status.fail(messageOf(error)));
  });

  const isLocal = location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
  const warnings = [
    problem !== undefined && `These settings give no picture to export, and the links show only this: ${problem}`,
    link(shared).length > LONGEST_LINK &&
      "This script is too long for some browsers and mail programs to take as a link. The web page and the single file have no such limit.",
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
      saving(
        "Worksheet",
        `${stem}-worksheet.html`,
        () => widget.polygon && core.toWorksheet(widget.polygon, first, last),
      ),
      saving("GeoGebra", `${stem}.ggb`, () => file("ggb")),
      saving("JSON", `${stem}.json`, () => file("json")),
      saving("Script", `${stem}.txt`, () => scriptOnShow(widget)),
    ),
    ...movieForm(widget, stem, closing.signal),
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
    copying("Link", link(shared)),
    copying("Web page", snippet(shared, problem === undefined ? widget.screen.toSVG(true) : undefined)),
    copying("Iframe", iframe(shared)),
    ...warnings.flatMap((warning) => (warning ? [html("p", { class: "note" }, warning)] : [])),
    row(
      saving("Single HTML file", `${stem}.html`, () => offlinePage(shared)),
      html("span", { class: "note" }, "Works offline, and can be uploaded to an LMS."),
    ),
    ...(problem === undefined ? exports() : []),
    html("h3", {}, "Open a saved construction"),
    row(chooser),
    task.element,
  );
  dialog.addEventListener("close", () => {
    task.stop();
    closing.abort();
    dialog.remove();
  });
  document.body.append(dialog);
  dialog.showModal();
}
