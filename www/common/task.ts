/** One job at a time, with a place that shows its progress or its failure. */

import { CoreFault } from "../core/fault";
import type { JobArguments, JobName, JobResult } from "../core/jobs";
import { Speaker } from "../core/language";
import { run } from "../core/run";

import { Status } from "./status";

export class Task extends Speaker {
  readonly status = new Status(this.language);
  readonly element = this.status.element;
  /** Where in its input the last job failed, if it said. */
  position: number | undefined;
  #running: AbortController | undefined;

  /** Gives nothing if the job fails, is cancelled, or is overtaken by another. A light one needs no worker. */
  async start<Name extends JobName>(
    activity: string,
    light: boolean,
    name: Name,
    ...inputs: JobArguments<Name>
  ): Promise<JobResult<Name> | undefined> {
    this.stop();
    const { signal } = (this.#running = new AbortController());
    this.status.begin(activity, () => {
      this.stop();
      this.status.note(this.say("Cancelled."));
    });
    try {
      const result = await run({ signal, light, progress: this.status.progress }, name, ...inputs);
      this.status.clear();
      return result;
    } catch (error) {
      // A fault on this thread has emptied the view, so it is for the element to speak of.
      if (signal.aborted && error instanceof CoreFault) throw error;
      if (signal.aborted) return undefined;
      this.position = error instanceof Error && typeof error.cause === "number" ? error.cause : undefined;
      this.status.fail(this.language.explain(error));
      return undefined;
    }
  }

  stop(): void {
    this.#running?.abort();
    this.position = undefined;
    this.status.clear();
  }
}
