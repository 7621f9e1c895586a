/**
 * The core's functions and classes, guarded against traps.
 *
 * A trap leaves the instance's stack, heap and borrows half changed, so the instance is replaced. Every object of the
 * old one is then stale, and whoever holds one hears of it through `onRestart`.
 */

import * as bindings from "#core";
import { CoreFault, type FaultKind } from "./fault";

type Binding = (...inputs: unknown[]) => unknown;
type Core = Omit<typeof bindings, "default" | "initSync" | "listenForPanics" | "__wbg_reset_state">;

/** One life of the core. */
interface Instance {
  /** The message and place of its panic. */
  panic?: string;
  fault?: CoreFault;
}

interface Listening {
  signal?: AbortSignal;
  /** Whether the failed call may have been the listener's, so that it will tell the reader. */
  mayOwn?: (fault: CoreFault) => boolean;
}

let instance: Instance = {};
/** The calls under way. There are two when a job reports its progress. */
let depth = 0;
const makers = new WeakMap<object, Instance>();
const listeners = new Map<(fault: CoreFault) => void, Listening>();

function listenForPanics(): void {
  bindings.listenForPanics((report) => {
    instance.panic = report;
  });
}

export function startCore(module: WebAssembly.Module): void {
  bindings.initSync({ module });
  listenForPanics();
}

/** `listener` must let go of the core's objects without calling them. It may free them. */
export function onRestart(listener: (fault: CoreFault) => void, listening: Listening = {}): void {
  listeners.set(listener, listening);
  listening.signal?.addEventListener("abort", () => listeners.delete(listener));
}

function restart(fault: CoreFault): void {
  instance = {};
  bindings.__wbg_reset_state();
  listenForPanics();
  fault.isClaimed = [...listeners.values()].some(({ mayOwn }) => mayOwn?.(fault));
  for (const listener of [...listeners.keys()]) listener(fault);
}

function isCoreObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && "__wbg_ptr" in value;
}

/** Nothing for an error that the core threw on purpose. */
function kindOf(error: unknown): FaultKind | undefined {
  // When an allocation fails, Rust traps without a panic.
  if (error instanceof WebAssembly.RuntimeError)
    return instance.panic === undefined && error.message.toLowerCase().includes("unreachable") ? "memory" : "mistake";
  // Browsers throw these when the stack is full, or a result is too large to copy out.
  if (error instanceof Error && ["RangeError", "InternalError"].includes(error.name)) return "memory";
  return undefined;
}

function guarded(call: () => unknown, given: unknown[]): unknown {
  const objects = given.filter(isCoreObject);
  for (const object of objects) {
    const fault = makers.get(object)?.fault;
    if (fault) throw fault;
  }
  depth += 1;
  try {
    const result = call();
    if (instance.fault) throw instance.fault;
    if (isCoreObject(result)) makers.set(result, instance);
    return result;
  } catch (error) {
    const kind = kindOf(error);
    if (kind && !instance.fault) {
      console.error(`Cyclotome: ${instance.panic ?? (kind === "memory" ? "out of memory" : "trapped")}`, error);
      instance.fault = new CoreFault(kind, objects);
    }
    throw instance.fault ?? error;
  } finally {
    depth -= 1;
    if (depth === 0 && instance.fault) restart(instance.fault);
  }
}

function guardMethods(prototype: Record<string, Binding>): void {
  for (const name of Object.getOwnPropertyNames(prototype)) {
    const method = prototype[name];
    if (!method || name === "constructor" || name.startsWith("__")) continue;
    prototype[name] = function (this: object, ...inputs) {
      // A stale object's address means something else in the new instance.
      if (name === "free" && makers.get(this)?.fault) return undefined;
      return guarded(() => method.apply(this, inputs), [this, ...inputs]);
    };
  }
}

function guard(binding: Binding): Binding {
  guardMethods(binding.prototype as Record<string, Binding>);
  return new Proxy(binding, {
    apply: (target, _, inputs: unknown[]) => guarded(() => target(...inputs), inputs),
    construct: (target, inputs: unknown[]) => guarded(() => Reflect.construct(target, inputs), inputs) as object,
  });
}

const all = Object.entries(bindings as object) as [string, Binding][];

export const core = Object.fromEntries(
  all.filter(([name]) => name !== "default").map(([name, binding]) => [name, guard(binding)]),
) as unknown as Core;
