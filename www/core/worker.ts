/** The worker: one job at a time, until it is terminated. */

import { initSync } from "#core";
import { perform, type Reply, type Request } from "./jobs";

function reply(message: Reply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

self.onmessage = ({ data }: MessageEvent<Request>) => {
  try {
    initSync({ module: data.module });
    const value = perform(data.name, data.inputs, (activity, done) => {
      reply({ kind: "progress", activity, done });
    });
    reply({ kind: "result", value }, value instanceof Uint8Array ? [value.buffer] : []);
  } catch (error) {
    const { name, message, cause } = error instanceof Error ? error : new Error(String(error));
    reply({ kind: "failure", name, message, cause });
  }
};
