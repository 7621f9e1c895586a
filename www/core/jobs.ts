/** The work that may take long, and the messages that carry it to a worker and back. */

import type { Sealed } from "#core";
import type { FaultKind } from "./fault";
import { core } from "./guarded";

export type Progress = (activity: Sealed, done: number) => void;

/** A text of hundreds of megabytes can be a Blob, though not a string. */
function polynomialFile(progress: Progress, value: string): Blob {
  const PIECES_PER_PART = 256;
  const [parts, pieces]: [Blob[], string[]] = [[], []];
  core.writePolynomial(progress, value, (piece) => {
    if (pieces.push(piece) === PIECES_PER_PART) parts.push(new Blob(pieces.splice(0)));
  });
  return new Blob([...parts, ...pieces, "\n"], { type: "text/plain" });
}

const { makeFilm, decodeFile, openSource, proveSource, briefPolynomial, makeFormula, calculate } = core;

export const jobs = {
  makeFilm,
  decodeFile,
  openSource,
  proveSource,
  briefPolynomial,
  polynomialFile,
  makeFormula,
  calculate,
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
  | { kind: "progress"; activity: Sealed; done: number }
  | { kind: "result"; value: unknown }
  | { kind: "fault"; fault: FaultKind }
  | { kind: "failure"; name: string; message: string; cause: unknown; prose: unknown };

export function perform(name: JobName, inputs: unknown[], progress: Progress): unknown {
  return (jobs[name] as (progress: Progress, ...inputs: unknown[]) => unknown)(progress, ...inputs);
}
