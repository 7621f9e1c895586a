// Times GAP, FLINT and SymPy, in milliseconds. Each gives nothing where it is not installed.

import { spawnSync } from "node:child_process";

/** A peer that is there and fails must not pass for one that is missing. */
function answer(program, flags, input) {
  const { error, status, stdout, stderr } = spawnSync(program, flags, { input, encoding: "utf8" });
  if (error?.code === "ENOENT" || stderr?.includes("ModuleNotFoundError")) return undefined;
  if (status !== 0 || !(Number(stdout) > 0)) throw new Error(`${program} gave no time: ${stdout}${stderr}`);
  return Number(stdout);
}

/** By GAP's own clock, so its start-up is left out. */
export function gap(expression, definitions) {
  const timing = `t := NanosecondsSinceEpoch();; x := ${expression};; Print(Float((NanosecondsSinceEpoch() - t) / 10^6));`;
  return answer(
    "gap",
    ["-q", "-b", "-o", "4g"],
    `${definitions.map((line) => `${line};;\n`).join("")}${timing} QUIT;\n`,
  );
}

/** The best of some runs, imports left out. */
function python(setup, statement, repeat) {
  const timing = `min(timeit.repeat(${JSON.stringify(statement)}, ${JSON.stringify(setup)}, number=1, repeat=${repeat}))`;
  return answer("python3", ["-"], `import timeit\nprint(1000 * ${timing})`);
}

export const flintMinpoly = (n) => python("from flint import fmpz_poly", `fmpz_poly.cos_minpoly(${n})`, 7);

export const flintPower = (coefficients, exponent) =>
  python(`from flint import fmpz_poly; a = fmpz_poly([${coefficients}])`, `a ** ${exponent}`, 7);

/** The square of the Gauss sum of a prime, modulo xᵖ − 1. */
export const flintGaussSquare = (p) =>
  python(
    `from flint import fmpz_poly; a = fmpz_poly([(pow(k, ${(p - 1) / 2}, ${p}) + 1) % ${p} - 1 for k in range(${p})])`,
    `s = a * a; s.truncate(${p}) + s.right_shift(${p})`,
    7,
  );

export const sympyCosine = (n) => python("from sympy import cos, pi, sqrt", `cos(2*pi/${n}).rewrite(sqrt)`, 1);
