/** Runs a job in a worker of its own, or on this thread where the page forbids workers. */

import {
  perform,
  type JobArguments,
  type JobName,
  type JobResult,
  type Progress,
  type Reply,
  type Request,
} from "./jobs";
import { loadCore } from "./load";

export interface Watcher {
  /** Aborting ends the worker, and rejects with the signal's reason. */
  signal: AbortSignal;
  progress: Progress;
  /** The job is over sooner than a worker could start. */
  light: boolean;
}

let workerUrl: string | undefined;

/** The worker's last reply, or nothing if it could not start. */
function inWorker(request: Request, { signal, progress }: Watcher): Promise<Reply | undefined> {
  return new Promise((resolve) => {
    let worker: Worker | undefined;
    const finish = (reply?: Reply): void => {
      // A wasm memory never shrinks, so ending the worker is what gives it back.
      worker?.terminate();
      signal.removeEventListener("abort", abandon);
      resolve(reply);
    };
    const abandon = (): void => {
      finish();
    };
    try {
      workerUrl ??= URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
      worker = new Worker(workerUrl);
      signal.addEventListener("abort", abandon);
      worker.onerror = (event) => {
        event.preventDefault();
        abandon();
      };
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (data.kind === "progress") progress(data.activity, data.done);
        else finish(data);
      };
      worker.postMessage(request);
    } catch {
      abandon();
    }
  });
}

export async function run<Name extends JobName>(
  watcher: Watcher,
  name: Name,
  ...inputs: JobArguments<Name>
): Promise<JobResult<Name>> {
  const module = await loadCore();
  watcher.signal.throwIfAborted();
  const reply = watcher.light ? undefined : await inWorker({ module, name, inputs }, watcher);
  watcher.signal.throwIfAborted();
  if (reply?.kind === "failure") throw Object.assign(new Error(reply.message), reply);
  return (reply?.kind === "result" ? reply.value : perform(name, inputs, watcher.progress)) as JobResult<Name>;
}
