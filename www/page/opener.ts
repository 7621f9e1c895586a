/** Opens a file from Share, the editor or a drop on the page, and says above the figure what became of it. */

import type { Choice } from "#core";
import { Task } from "../common/task";
import { button, html } from "../dom";
import { isLight } from "../element/source";
import { showCompiled, showScript } from "../state/choices";
import type { Store } from "../state/store";
import { language, say } from "./language";

/** Over the core's limit, which gives the refusal. */
const MOST_READ = 41_000_000;

export class Opener {
  readonly #task = new Task(language);
  readonly #notice = html("div", { class: "notice" });
  readonly element = html("div", { id: "opened" }, this.#task.element, this.#notice);

  constructor(readonly store: Store) {
    const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") === true;
    addEventListener("dragover", (event) => {
      if (hasFiles(event)) event.preventDefault();
    });
    addEventListener("drop", (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      void this.open(file);
    });
    store.watch(
      ({ visit, script, attributes }) => [visit, script, attributes.n],
      () => this.#dismiss(),
    );
  }

  /** A button that asks for a file. */
  chooser(label: string): HTMLElement {
    const input = html("input", { type: "file" });
    input.addEventListener("change", () => {
      const file = input.files?.[0];
      if (file) void this.open(file).finally(() => (input.value = ""));
    });
    return html("label", { class: "offer chooser" }, label, input);
  }

  /** Whatever is on show stays if the file is refused. */
  async open(file: File, claim?: string): Promise<void> {
    document.querySelector("dialog")?.close();
    scrollTo(0, 0);
    const bytes = await file
      .slice(0, MOST_READ)
      .arrayBuffer()
      .then(
        (buffer) => new Uint8Array(buffer),
        () => undefined,
      );
    if (!bytes) {
      this.#tell(file, [say("The browser could not read it.")], [], undefined, true);
      return;
    }
    const decoded = await this.#task.start(say("Reading the file"), isLight(bytes), "decodeFile", bytes, claim);
    if (!decoded) return;
    const { text, polygons } = decoded;
    const notes = decoded.notes.map((note) => language.text(note));
    if (text === undefined) {
      this.#tell(file, notes, polygons, claim, true);
      return;
    }
    const reading = await this.#task.start(say("Checking the file"), false, "openSource", text);
    if (!reading) return;
    if ("faults" in reading) {
      const faults = reading.faults.slice(0, 1).map((fault) => language.text(fault.message));
      this.#tell(file, faults, polygons, claim, true);
      return;
    }
    const { n, method, chain } = reading;
    if (method !== undefined) {
      this.store.change(showCompiled(n, method, chain.join(",")));
      return;
    }
    // A GeoGebra file is opened to learn whether it is exact, which the last frame says.
    this.store.change(showScript(text, polygons.length > 0 ? "end" : "0"));
    this.#tell(file, notes, polygons, claim, false);
  }

  #dismiss(): void {
    this.#notice.replaceChildren();
  }

  #tell(file: File, notes: string[], polygons: Choice[], claim: string | undefined, isRefusal: boolean): void {
    this.#dismiss();
    this.#notice.classList.toggle("refusal", isRefusal);
    if (notes.length === 0) return;
    const words = html("p", { role: isRefusal ? "alert" : "status" }, html("bdi", {}, file.name), " ", notes.join(" "));
    this.#notice.append(words);
    if (polygons.length > 1) {
      const option = ({ name, sides }: Choice): HTMLElement =>
        html(
          "option",
          { value: name, selected: name === claim },
          say(["{name}, {count} side", "{name}, {count} sides"], { name: name.replace(/[{}]/g, ""), count: sides }),
        );
      const menu = html("select", { "aria-label": say("Polygon") }, ...polygons.map(option));
      menu.addEventListener("change", () => void this.open(file, menu.value));
      this.#notice.append(menu);
    }
    this.#notice.append(button({ class: "offer" }, () => this.#dismiss(), say("Close")));
  }
}
