/** The buttons that lead on from a polygon that cannot be constructed, from a refusal, and from a card. */

import type { Offer, Sides } from "#core";
import { CoreFault } from "../core/fault";
import { core } from "../core/guarded";
import type { Language } from "../core/language";
import { button, type Child } from "../dom";
import { DEFAULTS } from "../state/attributes";
import { adjust, chooseMethod, choosePolygon, explainPolygon, practiseWhole } from "../state/choices";
import { takeUpRuler, watchInstead } from "../state/choices";
import { retried } from "../state/loading";
import type { Transition } from "../state/show";
import type { Store } from "../state/store";
import { FaultyAttribute, type Settings } from "./settings";

const offer = (store: Store, transition: Transition, label: string): HTMLElement =>
  button({ class: "offer" }, () => store.change(transition), label);

/** For a polygon that the method's tools cannot construct. Its neighbours are those that need no marked ruler. */
export function waysRound(store: Store, { say }: Language, { n, withinNeusis }: Sides): Child[] {
  const { previous, next } = core.readSides(String(n), "tower");
  const neighbour = (count: number): HTMLElement =>
    offer(store, choosePolygon({ n: count, highestDegree: 2 }), say(["{count} side", "{count} sides"], { count }));
  const nearest = [previous, next].filter((count) => count !== undefined).map(neighbour);
  if (!withinNeusis) return [say("The nearest that can be constructed:"), ...nearest];
  const ruler = offer(store, takeUpRuler, say("Construct it with a marked ruler"));
  return [ruler, say("The nearest without one:"), ...nearest];
}

/** There are `settings` if they could be read. `isDrawn` says that their construction is on show all the same. */
export function waysOut(
  store: Store,
  { say }: Language,
  { error, settings, isDrawn }: { error: unknown; settings: Settings | undefined; isDrawn: boolean },
): HTMLElement[] {
  if (error instanceof CoreFault) return [offer(store, retried, say("Try again"))];
  if (error instanceof FaultyAttribute)
    return [offer(store, adjust({ [error.attribute]: DEFAULTS[error.attribute] }), say("Use the default"))];
  if (settings?.mode === "practice" && isDrawn) return [offer(store, watchInstead, say("Watch instead"))];
  if (settings && !settings.source && settings.method !== "tower" && settings.sides.constructible)
    return [offer(store, chooseMethod("tower"), say("Use the standard method"))];
  return [];
}

export function acceptance(offered: Offer): Transition {
  if (offered === "Practise") return practiseWhole;
  return offered === "MarkedRuler" ? takeUpRuler : explainPolygon(offered.Explain);
}
