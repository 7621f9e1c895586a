/** Runs a job in a worker of its own, or on this thread where the page forbids workers. */

import { CoreFault } from "./fault";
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

/** Milliseconds for a job's result to be shown before the next spare competes with it. */
const SPARE_DELAY = 200;

let workerUrl: string | undefined;
let keepsSpare = false;
let spare: Worker | undefined;

function startWorker(): Worker {
  workerUrl ??= URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
  return new Worker(workerUrl);
}

/** From now on one worker waits for the next heavy job, which saves that job the tens of milliseconds of its start. */
export function keepSpareWorker(): void {
  keepsSpare = true;
  try {
    const worker = (spare ??= startWorker());
    worker.onerror = (event) => {
      event.preventDefault();
      spare = undefined;
    };
  } catch {
    // Workers are forbidden here, as each job will find for itself.
  }
}

/** The worker's last reply, or nothing if it could not start. */
function inWorker(request: Request, { signal, progress }: Watcher): Promise<Reply | undefined> {
  return new Promise((resolve) => {
    let worker: Worker | undefined;
    const finish = (reply?: Reply): void => {
      // A wasm memory never shrinks, so ending the worker is what gives it back.
      worker?.terminate();
      signal.removeEventListener("abort", abandon);
      if (keepsSpare) setTimeout(keepSpareWorker, SPARE_DELAY);
      resolve(reply);
    };
    const abandon = (): void => {
      finish();
    };
    try {
      [worker, spare] = [spare ?? startWorker(), undefined];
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
  if (reply?.kind === "fault") throw new CoreFault(reply.fault);
  if (reply?.kind === "failure") throw Object.assign(new Error(reply.message), reply);
  return (reply?.kind === "result" ? reply.value : perform(name, inputs, watcher.progress)) as JobResult<Name>;
}
