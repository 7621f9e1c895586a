/** A run of frames as an animation. Each picture is drawn for its own moment, however long that takes. */

import type { Stage } from "#core";
import type { Encoder } from "./encoders";
import type { MoviePainter } from "./painter";

export const LONGEST_SECONDS = 180;
/** The last picture stays at least this long, before a GIF starts again. */
const LAST_REST = 2;
/** The page gets a turn after so many milliseconds of work. */
const TURN = 50;

/** The first frame is shown at rest. */
export interface Scene {
  first: number;
  last: number;
  speed: number;
}

function times(stage: Stage, { first, last, speed }: Scene, frame: number): [moving: number, resting: number] {
  const rest = stage.restSeconds(frame) / speed;
  return [frame === first ? 0 : stage.seconds(frame) / speed, frame === last ? Math.max(rest, LAST_REST) : rest];
}

/** In seconds. It stops counting once it is well past the limit. */
export function lengthOf(stage: Stage, scene: Scene): number {
  let total = 0;
  for (let frame = scene.first; frame <= scene.last && total <= 10 * LONGEST_SECONDS; frame++)
    total += times(stage, scene, frame).reduce((moving, resting) => moving + resting);
  return total;
}

/** A timer would crawl in a tab that is not in front. */
function turn(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

export async function record(
  painter: MoviePainter,
  encoder: Encoder,
  scene: Scene,
  { signal, progress }: { signal: AbortSignal; progress: (done: number) => void },
): Promise<Blob> {
  const total = Math.round(lengthOf(painter.stage, scene) * encoder.rate);
  let [start, taken, rested] = [0, 0, performance.now()];
  try {
    for (let frame = scene.first; frame <= scene.last; frame++) {
      const [moving, resting] = times(painter.stage, scene, frame).map((seconds) => seconds * encoder.rate) as [
        number,
        number,
      ];
      for (const end = Math.round(start + moving + resting); taken < end;) {
        const part = moving > 0 ? Math.min(1, Math.max(0, taken + 1 - start) / moving) : 1;
        const count = part < 1 ? 1 : end - taken;
        painter.paint(frame, part);
        await encoder.add(count);
        progress((taken += count) / total);
        if (performance.now() - rested > TURN) rested = await turn().then(() => performance.now());
        signal.throwIfAborted();
      }
      start += moving + resting;
    }
    return await encoder.finish();
  } catch (error) {
    await encoder.cancel?.();
    throw error;
  }
}
