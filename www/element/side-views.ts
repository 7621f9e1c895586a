/** The views of one widget. Each is made when it is first wanted, and shown anew when what it depends on changes. */

import { VIEWS, type ViewName } from "../views/table";
import type { Subject, View, ViewContext } from "../views/view";

interface Made {
  view: View;
  /** The values that it was last shown with. Empty while it holds nothing. */
  inputs: unknown[];
  shown?: void | Promise<void>;
}

export class SideViews {
  readonly #made = new Map<ViewName, Made>();
  /** Those that the attribute asks for, in its order. */
  wanted: View[] = [];

  constructor(readonly context: ViewContext) {}

  /** Makes these the wanted views. They hold nothing new until `show`. */
  want(names: ViewName[]): void {
    this.wanted = names.map((name) => {
      const made = this.#made.get(name) ?? { view: new VIEWS[name].View(this.context), inputs: [] };
      this.#made.set(name, made);
      return made.view;
    });
  }

  /** Gives the wanted views their subject, and empties the others. */
  show(subject: Subject | undefined): Promise<unknown> {
    const shown = [...this.#made].map(([name, made]) => {
      const own = this.wanted.includes(made.view) ? subject : undefined;
      const inputs = own ? [own.sides.n, ...VIEWS[name].dependsOn.map((part) => own[part])] : [];
      if (inputs.length !== made.inputs.length || inputs.some((input, i) => input !== made.inputs[i]))
        [made.inputs, made.shown] = [inputs, made.view.show(own)];
      return Promise.resolve(made.shown);
    });
    return Promise.all(shown);
  }
}
