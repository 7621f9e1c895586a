/** Share's part for slides: the animation as a GIF or a video. */

import { Status } from "../../common/status";
import { button, html } from "../../dom";
import type { Widget } from "../../element/widget";
import { download } from "../../common/transfer";
import { choice } from "../../views/parts";
import { language, say } from "../language";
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
  const [stage, status] = [polygon.stage(), new Status(language)];
  const labelled = (label: string, options: Record<string, string>): HTMLSelectElement =>
    Object.assign(choice(options), { ariaLabel: label });
  const part = labelled(say("Part"), { whole: say("Every step"), chapter: say("This chapter") });
  const speed = labelled(
    say("Pace"),
    Object.fromEntries([1, 2, 4, 16].map((factor) => [factor, say("{factor}× speed", { factor })])),
  );
  const rows = labelled(say("Size"), { 720: "720p", 1080: "1080p" });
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
    const limit = clock(LONGEST_SECONDS);
    if (seconds > 10 * LONGEST_SECONDS)
      return say("It lasts over {time}, and the limit is {limit}.", { time: clock(10 * LONGEST_SECONDS), limit });
    return say("It lasts {time}, and the limit is {limit}.", { time: clock(seconds), limit });
  };
  const save = async (start: (painter: MoviePainter) => Encoder | Promise<Encoder>): Promise<void> => {
    running?.abort();
    const { signal } = (running = new AbortController());
    try {
      if (lengthOf(stage, scene()) > LONGEST_SECONDS)
        throw new Error(`${describe()} ${say("Choose one chapter, or a higher speed.")}`);
      status.begin(say("Drawing the animation"), () => {
        running?.abort();
        status.note(say("Cancelled."));
      });
      const painter = new MoviePainter(stage, screens.theme, Number(rows.value), captions.checked);
      const [chosen, encoder] = [scene(), await start(painter)];
      signal.throwIfAborted();
      const progress = (done: number): void => status.progress(say("Drawing the animation"), done);
      download(
        language,
        `${stem}.${encoder.ending}`,
        await record(painter, encoder, chosen, { signal, progress }),
        length,
      );
      if (encoder.ending === "webm") status.note(say("This browser cannot encode H.264, so the video is WebM."));
      else status.clear();
    } catch (error) {
      if (!signal.aborted) status.fail(language.explain(error));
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
    html("h3", {}, say("The animation, for slides")),
    html("p", { class: "actions" }, part, speed, rows, html("label", {}, captions, " ", say("Captions"))),
    html("p", { class: "actions" }, ...buttons, length),
    status.element,
  ];
}
