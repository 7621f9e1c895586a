/** The worker: one job at a time, until it is terminated. */

import { initSync } from "#core";
import { perform, type Reply, type Request } from "./jobs";

const REPORT_MILLISECONDS = 40;

function reply(message: Reply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

self.onmessage = ({ data }: MessageEvent<Request>) => {
  try {
    initSync({ module: data.module });
    let reported = -Infinity;
    const value = perform(data.name, data.inputs, (activity, done) => {
      if (performance.now() - reported < REPORT_MILLISECONDS) return;
      reported = performance.now();
      reply({ kind: "progress", activity, done });
    });
    reply({ kind: "result", value }, value instanceof Uint8Array ? [value.buffer] : []);
  } catch (error) {
    const { name, message, cause } = error instanceof Error ? error : new Error(String(error));
    reply({ kind: "failure", name, message, cause });
  }
};
