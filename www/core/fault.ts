/** The core has stopped through no fault of its input. A refusal is another matter: see `docs/element.md`. */

import { WordedError, message, type Message } from "./message";

export type FaultKind = "memory" | "mistake";

const ADVICE: Record<FaultKind, Message> = {
  memory: message("There was not enough memory for this. Close other tabs and try again, or choose something smaller."),
  mistake: message(
    "Cyclotome stopped because of a mistake in its own program. Try again. If it stops again, please report it, with the details in the browser’s console.",
  ),
};

export class CoreFault extends WordedError {
  override readonly name = "Fault";
  /** Some element may have caused it, so the others need not speak of it. It is settled before any of them hears. */
  isClaimed = false;

  /** `objects` are those of the core that the failed call was given. */
  constructor(
    readonly kind: FaultKind,
    readonly objects: readonly unknown[] = [],
  ) {
    super(ADVICE[kind]);
  }
}
