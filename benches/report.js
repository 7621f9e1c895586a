// Statistics and one format for every benchmark's lines.

export function percentile(values, rank) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1];
}

export const median = (values) => percentile(values, 50);

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en", { maximumSignificantDigits: 3 });

/**
 * Prints a measurement. One that is over its target makes the run fail, after it has finished. Times have no target,
 * since they depend on the machine: only their ratios within one run do.
 */
export function report(name, value, unit, target, remark = "") {
  const verdict = target === undefined ? "" : `${value <= target ? "within" : "OVER"} ${figure(target)} ${unit}`;
  if (value > target) process.exitCode = 1;
  console.log(
    `${name.padEnd(64)}${`${figure(value)} ${unit}`.padStart(12)}  ${verdict.padEnd(18)} ${remark}`.trimEnd(),
  );
}
