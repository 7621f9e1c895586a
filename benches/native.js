// Measures the native program and the wasm module against their targets and their peers. Run it through scripts/bench.

import { execFileSync, spawnSync } from "node:child_process";
import * as wasm from "../dist/cyclotome.mjs";
import { flintGaussSquare, flintMinpoly, flintPower, gap, sympyCosine } from "./peers.js";
import { figure, median, report } from "./report.js";

const PROGRAM = "target/release/cyclotome";

/** The whole process, from its start to its last byte of output. */
function whole(command, runs = 5) {
  const once = () => {
    const start = performance.now();
    execFileSync(PROGRAM, command, { stdio: ["ignore", "ignore", "inherit"] });
    return performance.now() - start;
  };
  return median(Array.from({ length: runs }, once));
}

/** Time and peak memory of one run. The memory needs GNU time. */
function once(command) {
  const start = performance.now();
  const { status, stderr } = spawnSync("time", ["-f", "%M", PROGRAM, ...command], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0) return { time: whole(command, 1), memory: NaN };
  return { time: performance.now() - start, memory: Number(stderr) / 1000 };
}

const inside = (...task) => Number(execFileSync("cargo", ["bench", "--quiet", "--bench", "stopwatch", "--", ...task]));

async function inWasm(work) {
  const start = performance.now();
  await work();
  return `wasm ${figure(performance.now() - start)} ms`;
}

/** `most` is the largest ratio of our time to the peer's that will do. */
function against(name, ours, peerName, peer, most, remark = "") {
  if (peer === undefined) return report(name, ours, "ms", undefined, `${peerName} is not installed  ${remark}`);
  report(`${name}, over ${peerName}`, ours / peer, "times", most, `${figure(ours)} and ${figure(peer)} ms  ${remark}`);
}

/** Every root of unity, with a coefficient from −9 to 9. */
function dense(n, seed) {
  const coefficient = () => ((seed = (seed * 48271) % 2147483647) % 19) - 9;
  return Array.from({ length: n }, (_, k) => `(${coefficient()})*E(${n})^${k}`).join("+");
}

await wasm.evaluate("1");
for (const [name, expression, most, ...definitions] of [
  ["Dense product at conductor 5005", "a*b", 1, `a := ${dense(5005, 1)}`, `b := ${dense(5005, 2)}`],
  ["(1+E(1155))^200", "(1+E(1155))^200", 1],
  ["Dense inverse at conductor 257", "1/a", 1, `a := ${dense(257, 3)}`],
  ["ER(65537)^2", "ER(65537)^2", 1 / 100],
]) {
  against(name, inside("eval", `IsCyc(${expression})`, ...definitions), "GAP", gap(expression, definitions), most);
}
for (const [base, coefficients, exponent] of [
  ["1+E(65537)", [1, 1], 1000],
  ["1+E(65537)-E(65537)^3", [1, 1, 0, -1], 600],
]) {
  const power = `(${base})^${exponent}`;
  against(power, inside("eval", `IsCyc(${power})`), "FLINT", flintPower(coefficients, exponent), 20);
}
against("ER(65537)^2", inside("eval", "IsCyc(a^2)", "a := ER(65537)"), "FLINT", flintGaussSquare(65537), 2);
against("Minimal polynomial of cos(2π/10007)", inside("minpoly", "cos(2*pi/10007)"), "FLINT", flintMinpoly(10007), 3);
against(
  "cos(2π/257) in square roots",
  whole(["radicals", "cos(2*pi/257)"]),
  "SymPy",
  sympyCosine(257),
  1 / 1000,
  await inWasm(() => wasm.radicals("cos(2*pi/257)")),
);

for (const value of ["E(23)", "E(29)", "E(43)", "E(257)"]) {
  const remark = await inWasm(() => wasm.radicals(value, { method: "binnendyk" }));
  report(
    `${value} by Binnendyk's method`,
    whole(["radicals", value, "--method", "binnendyk"]),
    "ms",
    undefined,
    remark,
  );
}
const values = Array.from({ length: 100 }, (_, i) => [`E(${i + 1})`, `cos(2*pi/${i + 1})`]).flat();
const runs = values.map((value) => ({ value, ...once(["radicals", value]) }));
for (const [key, name, unit, target] of [
  ["time", "slowest", "ms"],
  ["memory", "largest", "MB", 500],
]) {
  const worst = runs.reduce((a, b) => (b[key] > a[key] ? b : a));
  report(`E(n) and cos(2π/n) in radicals for n up to 100, the ${name}`, worst[key], unit, target, worst.value);
}
const { time, memory } = once(["radicals", "cos(2*pi/65537)", "--method", "taylor", "--format", "gp"]);
report("cos(2π/65537) as one formula", time, "ms");
report("  peak memory", memory, "MB", 500);

for (const [name, usual, tenfold, time] of [
  ["Construction", 257, 2570, (n) => whole(["construct", String(n), "--format", "json"])],
  ["Construction", 65537, 655370, (n) => whole(["construct", String(n), "--format", "json"])],
  ["Power of 1+E(n)", 1155, 12155, (n) => inside("eval", `IsCyc((1+E(${n}))^200)`)],
  ["Minimal polynomial", 1009, 10007, (n) => inside("minpoly", `cos(2*pi/${n})`)],
  ["Taylor's formula", 257, 2570, (n) => whole(["radicals", `cos(2*pi/${n})`, "--method", "taylor"])],
  ["Binnendyk's formula", 19, 193, (n) => whole(["radicals", `E(${n})`])],
]) {
  const [before, after] = [usual, tenfold].map(time);
  report(
    `${name}, growth from ${usual} to ${tenfold}`,
    after / before,
    "×",
    undefined,
    `${figure(before)} to ${figure(after)} ms`,
  );
}

const PROOFS = [
  [17, 50],
  [257, 5000],
];
for (const [n, most] of PROOFS) {
  const input = execFileSync("target/release/cyclotome", ["construct", String(n), "--format", "script"]);
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    const { proved } = JSON.parse(
      execFileSync("target/release/cyclotome", ["check", "-", "--format", "json"], { input }),
    );
    if (!proved) throw new Error(`The ${n}-gon was not proved.`);
    return performance.now() - start;
  });
  report(`Proving the ${n}-gon from its script, as a whole process`, median(times), "ms", most);
}
