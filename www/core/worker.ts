/** The worker: one job at a time, until it is terminated. */

import { CoreFault } from "./fault";
import { startCore } from "./guarded";
import { perform, type Reply, type Request } from "./jobs";

const REPORT_MILLISECONDS = 40;

function reply(message: Reply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

function failure(error: unknown): Reply {
  if (error instanceof CoreFault) return { kind: "fault", fault: error.kind };
  // The instance could not be given its memory.
  if (error instanceof RangeError) return { kind: "fault", fault: "memory" };
  const thrown: Error & { prose?: unknown } = error instanceof Error ? error : new Error(String(error));
  return { kind: "failure", name: thrown.name, message: thrown.message, cause: thrown.cause, prose: thrown.prose };
}

self.onmessage = ({ data }: MessageEvent<Request>) => {
  try {
    startCore(data.module);
    let reported = -Infinity;
    const value = perform(data.name, data.inputs, (activity, done) => {
      if (performance.now() - reported < REPORT_MILLISECONDS) return;
      reported = performance.now();
      reply({ kind: "progress", activity, done });
    });
    reply({ kind: "result", value }, value instanceof Uint8Array ? [value.buffer] : []);
  } catch (error) {
    reply(failure(error));
  }
};
