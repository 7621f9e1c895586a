/** The colours that the canvas paints with, read from CSS, and whether the host page is dark. */

import { html } from "../dom";

/** In the order of the core's inks. */
const INKS = [
  "paper",
  "ink",
  "accent",
  "input",
  "polygon",
  "metal",
  "wood",
  "polygon",
  "hue1",
  "input",
  "hue3",
  "hue4",
  "hue5",
];

/** The inks of the hues that the core gives to names. */
const HUES = ["polygon", "hue1", "hue3", "hue4", "hue5", "input", "accent"];

/** Red, green and blue, from 0 to 255. */
export function channels(colour: string): Iterable<number> {
  if (colour.startsWith("rgb")) return colour.match(/[\d.]+/g)?.map(Number) ?? [];
  // A canvas turns any other CSS colour into sRGB.
  const context = html("canvas", { width: 1, height: 1 }).getContext("2d", { willReadFrequently: true });
  if (!context) return [];
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return context.getImageData(0, 0, 1, 1).data;
}

function isLight(colour: string): boolean {
  const [red = 0, green = 0, blue = 0] = channels(colour);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 140;
}

export class Theme {
  /** It inherits the host's text colour, which is light exactly when the host is dark. */
  readonly #hostProbe = html("span", { class: "probe" });
  readonly #inkProbes = INKS.map((ink) => {
    const probe = html("span", { class: "probe" });
    probe.style.setProperty("--probed", `var(--${ink})`);
    return probe;
  });
  #choice = "auto";
  #isPrinting = false;
  #colours: string[] | undefined;

  /** Nothing reports a change of inherited style, but a transition on a probe ends just after one. */
  constructor(
    readonly root: HTMLElement,
    readonly changed: () => void,
  ) {
    root.before(this.#hostProbe);
    root.append(...this.#inkProbes);
    for (const probe of [this.#hostProbe, ...this.#inkProbes]) {
      probe.addEventListener("transitionend", this.refresh);
    }
  }

  /** Call too when the root is shown, for nothing hidden has transitions. */
  readonly refresh = (): void => {
    this.choose(this.#choice);
    this.changed();
  };

  choose(choice: string): void {
    this.#choice = choice;
    const dark = choice === "dark" || (choice === "auto" && isLight(getComputedStyle(this.#hostProbe).color));
    this.root.classList.toggle("dark", dark && !this.#isPrinting);
    this.#colours = undefined;
  }

  get isPrinting(): boolean {
    return this.#isPrinting;
  }

  /** Paper is light, whatever the screen is. */
  setPrinting(isPrinting: boolean): void {
    this.#isPrinting = isPrinting;
    this.choose(this.#choice);
  }

  colours(): string[] {
    // A probe's `color` lags behind by its transition. Its outline has the new colour at once.
    return (this.#colours ??= this.#inkProbes.map((probe) => getComputedStyle(probe).outlineColor));
  }

  colourOfHue(hue: number): string | undefined {
    return this.colours()[INKS.indexOf(HUES[hue] ?? "")];
  }

  /** The host's font for labels, or the empty string for our own. */
  labelFont(): string {
    return getComputedStyle(this.root).getPropertyValue("--cyclotome-label-font").trim();
  }
}
