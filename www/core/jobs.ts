/** The work that may take long, and the messages that carry it to a worker and back. */

import { makeFilm } from "#core";

export type Progress = (activity: string, done: number) => void;

export const jobs = {
  film: (progress: Progress, n: number, method: string) => makeFilm(n, method, progress),
};

export type JobName = keyof typeof jobs;
export type JobArguments<Name extends JobName> =
  Parameters<(typeof jobs)[Name]> extends [Progress, ...infer Rest] ? Rest : never;
export type JobResult<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;

export interface Request {
  module: WebAssembly.Module;
  name: JobName;
  inputs: unknown[];
}

export type Reply =
  | { kind: "progress"; activity: string; done: number }
  | { kind: "result"; value: unknown }
  | { kind: "failure"; name: string; message: string; cause: unknown };

export function perform(name: JobName, inputs: unknown[], progress: Progress): unknown {
  return (jobs[name] as (progress: Progress, ...inputs: unknown[]) => unknown)(progress, ...inputs);
}
