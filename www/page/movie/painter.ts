/** One moment of a film on a canvas of a slide's shape, with its caption under it. */

import type { Lettering, Stage } from "#core";
import type { Theme } from "../../common/theme";
import { core } from "../../core/guarded";
import { html } from "../../dom";
import { language, say } from "../language";

/** The slide is laid out at this size, and enlarged. */
const [WIDTH, HEIGHT] = [960, 540];
const CAPTION = { height: 112, margin: 36, size: 22, leading: 1.32 };
const FONT = '"Cyclotome Math", "STIX Two Text", Cambria, Georgia, serif';

interface Placed extends Lettering {
  x: number;
  line: number;
  width: number;
}

export class MoviePainter {
  readonly canvas: HTMLCanvasElement;
  readonly context: CanvasRenderingContext2D;
  /** They stay as they were when the export began. */
  readonly colours: string[];
  readonly #font: string;

  constructor(
    readonly stage: Stage,
    theme: Theme,
    rows: number,
    readonly isCaptioned: boolean,
  ) {
    this.canvas = html("canvas", { width: (rows * WIDTH) / HEIGHT, height: rows });
    const context = this.canvas.getContext("2d", { willReadFrequently: true });
    if (!context) throw new Error(say("The browser has no memory left for a canvas."));
    [this.context, this.colours, this.#font] = [context, theme.colours(), theme.labelFont()];
    context.scale(rows / HEIGHT, rows / HEIGHT);
  }

  paint(frame: number, progress: number): void {
    const [{ context, colours }, height] = [this, HEIGHT - (this.isCaptioned ? CAPTION.height : 0)];
    context.save();
    this.stage.paint(context, WIDTH, height, frame, progress, 1, colours, this.#font, language.wording);
    context.restore();
    context.clearRect(0, height, WIDTH, HEIGHT);
    if (this.isCaptioned) this.#write(core.toLettering(this.stage, frame, language.wording), height);
    context.save();
    Object.assign(context, { globalCompositeOperation: "destination-over", fillStyle: colours[0] });
    context.fillRect(0, 0, WIDTH, HEIGHT);
    context.restore();
  }

  #choose(run: Lettering, size: number): void {
    this.context.font = `${run.italic ? "italic " : ""}${String(run.size * size)}px ${FONT}`;
  }

  /** Lines break after spaces, and between the characters of scripts that have none. */
  #wrap(runs: Lettering[], size: number): Placed[] {
    const placed: Placed[] = [];
    let [x, line, wordStart] = [0, 0, 0];
    for (const run of runs) {
      this.#choose(run, size);
      for (const text of run.text.match(/[\u2e80-\u9fff]|[^\s\u2e80-\u9fff]+\s*|\s+/g) ?? []) {
        const width = this.context.measureText(text).width;
        const start = placed[wordStart]?.x ?? x;
        if (x + width > WIDTH - 2 * CAPTION.margin && start > 0) {
          [x, line] = [x - start, line + 1];
          for (const piece of placed.slice(wordStart)) Object.assign(piece, { x: piece.x - start, line });
        }
        placed.push({ ...run, text, x, line, width });
        x += width;
        if (/[\s\u2e80-\u9fff]$/.test(text)) wordStart = placed.length;
      }
    }
    return placed;
  }

  /** A long caption is set smaller, until it fits. */
  #write(runs: Lettering[], top: number): void {
    let [size, placed] = [CAPTION.size, this.#wrap(runs, CAPTION.size)];
    while (size > 8 && ((placed.at(-1)?.line ?? 0) + 1.4) * CAPTION.leading * size > CAPTION.height)
      placed = this.#wrap(runs, --size);
    for (const piece of placed) {
      const [x, y] = [CAPTION.margin + piece.x, top + (1.2 + piece.line * CAPTION.leading + piece.drop) * size];
      this.#choose(piece, size);
      this.context.fillStyle = this.colours[piece.action ? 2 : 1] ?? "";
      this.context.fillText(piece.text, x, y);
      if (piece.barred) this.context.fillRect(x, y - 0.88 * size, piece.width, 0.05 * size);
    }
  }
}
