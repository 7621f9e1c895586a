/** The picture on a screen as a file, in the formats that only the full page offers. */

import { core } from "../core/guarded";
import { html } from "../dom";
import type { Screen } from "../player/screen";

const PIXELS_PER_CSS_PIXEL = 3;

/** The frame at rest, in the colours on show. */
export function png(screen: Screen): Promise<Blob | null> {
  const [[width, height], { timeline, theme }] = [screen.size(), screen];
  const canvas = html("canvas", { width: PIXELS_PER_CSS_PIXEL * width, height: PIXELS_PER_CSS_PIXEL * height });
  const context = canvas.getContext("2d");
  if (context && timeline) {
    context.scale(PIXELS_PER_CSS_PIXEL, PIXELS_PER_CSS_PIXEL);
    timeline.stage.spotlight(undefined);
    timeline.stage.paint(
      context,
      width,
      height,
      timeline.frame,
      1,
      1,
      theme.colours(),
      theme.labelFont(),
      screen.language.wording,
    );
    const paper = theme.colours()[0];
    Object.assign(context, { globalAlpha: 1, globalCompositeOperation: "destination-over", fillStyle: paper });
    context.fillRect(0, 0, width, height);
  }
  return new Promise((resolve) => canvas.toBlob(resolve));
}

export function tikz(screen: Screen): string | undefined {
  return (
    screen.timeline &&
    core.toTikz(screen.timeline.stage, ...screen.size(), screen.timeline.frame, screen.language.wording)
  );
}
