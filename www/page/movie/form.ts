/** Share's part for slides: the animation as a GIF or a video. */

import { Status } from "../../common/status";
import { button, html, messageOf } from "../../dom";
import type { Widget } from "../../element/widget";
import { download } from "../../transfer";
import { choice } from "../../views/parts";
import { gifEncoder, videoEncoder, type Encoder } from "./encoders";
import { MoviePainter } from "./painter";
import { LONGEST_SECONDS, lengthOf, record, type Scene } from "./record";

const clock = (seconds: number): string =>
  `${String(Math.floor(Math.round(seconds) / 60))}:${String(Math.round(seconds) % 60).padStart(2, "0")}`;

/** Nothing for a picture that stands still. `closing` cancels the work. */
export function movieForm(
  { polygon, construction, screens }: Widget,
  stem: string,
  closing: AbortSignal,
): HTMLElement[] {
  const { timeline } = construction;
  if (!polygon || !timeline || timeline.first === timeline.last) return [];
  // A stage of its own follows the action, wherever the reader has moved the camera.
  const [stage, status] = [polygon.stage(), new Status()];
  const labelled = (label: string, options: Record<string, string>): HTMLSelectElement =>
    Object.assign(choice(options), { ariaLabel: label });
  const part = labelled("Part", { whole: "Every step", chapter: "This chapter" });
  const speed = labelled("Pace", { 1: "1× speed", 2: "2× speed", 4: "4× speed", 16: "16× speed" });
  const rows = labelled("Size", { 720: "720p", 1080: "1080p" });
  const captions = html("input", { type: "checkbox", checked: true });
  const length = html("span", { class: "note" });
  let running: AbortController | undefined;

  const scene = (): Scene => {
    const [start = 0, next = timeline.count] = timeline.chapters.slice(timeline.chapter);
    const [first, last] =
      part.value === "chapter" ? [Math.max(0, start - 1), next - 1] : [timeline.first, timeline.last];
    return { first, last, speed: Number(speed.value) };
  };
  const describe = (): string => {
    const seconds = lengthOf(stage, scene());
    const time = seconds > 10 * LONGEST_SECONDS ? `over ${clock(10 * LONGEST_SECONDS)}` : clock(seconds);
    return `It lasts ${time}, and the limit is ${clock(LONGEST_SECONDS)}.`;
  };
  const save = async (start: (painter: MoviePainter) => Encoder | Promise<Encoder>): Promise<void> => {
    running?.abort();
    const { signal } = (running = new AbortController());
    try {
      if (lengthOf(stage, scene()) > LONGEST_SECONDS)
        throw new Error(`${describe()} Choose one chapter, or a higher speed.`);
      status.begin("Drawing the animation", () => {
        running?.abort();
        status.say("Cancelled.");
      });
      const painter = new MoviePainter(stage, screens.theme, Number(rows.value), captions.checked);
      const [chosen, encoder] = [scene(), await start(painter)];
      signal.throwIfAborted();
      const progress = (done: number): void => status.progress("Drawing the animation", done);
      download(`${stem}.${encoder.ending}`, await record(painter, encoder, chosen, { signal, progress }), length);
      if (encoder.ending === "webm") status.say("This browser cannot encode H.264, so the video is WebM.");
      else status.clear();
    } catch (error) {
      if (!signal.aborted) status.fail(messageOf(error));
    }
  };
  closing.addEventListener("abort", () => {
    running?.abort();
    stage.free();
  });
  for (const control of [part, speed]) control.addEventListener("change", () => (length.textContent = describe()));
  length.textContent = describe();
  const buttons = Object.entries({ GIF: gifEncoder, MP4: videoEncoder }).map(([name, start]) =>
    button({ class: "offer" }, () => void save(start), name),
  );
  return [
    html("h3", {}, "The animation, for slides"),
    html("p", { class: "actions" }, part, speed, rows, html("label", {}, captions, " Captions")),
    html("p", { class: "actions" }, ...buttons, length),
    status.element,
  ];
}
