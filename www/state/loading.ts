/** Transitions for what a host does to the element, and for what becomes of each load. */

import { flagOf, modeOf, type Attribute } from "./attributes";
import { seek, stoppedAt, type Playhead } from "./playhead";
import { asking, isDrawn, isWaiting, reloading, withAttributes, writtenIn } from "./show";
import type { Call, Picture, Show, Transition } from "./show";
import { called, placeAsked, withPicture } from "./stepping";

/** The host has set an attribute, or with `undefined`, removed it. */
export function written(name: Attribute, value: string | undefined): Transition {
  return (show) => {
    if (name === "frame" || name === "card") return placeWritten(show, name, value);
    const isOtherPolygon = name === "n" && value !== show.attributes.n;
    return asking(isOtherPolygon ? { ...show, entry: undefined } : show, { [name]: value });
  };
}

function placeWritten(show: Show, name: "frame" | "card", value: string | undefined): Show {
  const { loading, picture } = show;
  // A card's number means nothing in another frame, unless the two were set together.
  const keepsCard = name === "card" || (isWaiting(loading) && loading.written.includes("card"));
  const changed = withAttributes(show, keepsCard ? { [name]: value } : { frame: value, card: undefined });
  const place = placeAsked(changed);
  if (!picture || !place || !isDrawn(show)) return reloading(changed, [name]);
  // A seek needs no computing, so it takes effect at once.
  return withPicture(changed, { ...picture, playhead: seek(place.frame, place.card)(picture.playhead, picture.reel) });
}

export function scriptWritten(script: string | undefined): Transition {
  return (show) => (script === show.script ? show : reloading({ ...show, script, isHome: false }));
}

/** It is in a document, which may be another than before. */
export const connected: Transition = (show) => {
  const { loading } = show;
  return reloading(loading.stage === "absent" ? { ...show, loading: { ...loading, stage: "computing" } } : show);
};

export const removed: Transition = (show) => {
  const calls = isWaiting(show.loading) ? show.loading.calls : [];
  return { ...show, picture: undefined, loading: { stage: "absent", written: [], calls } };
};

export const retried: Transition = (show) => reloading(show);

/** The same thing is loaded again, as with a finished proof. It will be playing only if it is now. */
export const renewed: Transition = (show) => {
  const { picture, loading } = show;
  if (!picture || isWaiting(loading)) return reloading(show);
  return called(picture.playhead.playing ? "play" : "pause")(reloading(show));
};

/** The picture has been thrown away, as for another language, and is to be made again. */
export const discarded: Transition = (show) => ({ ...renewed(show), picture: undefined });

/** The core has been replaced, through no work of this element's. */
export const restarted: Transition = (show) => {
  if (show.loading.stage === "stopped" || show.loading.stage === "absent") return { ...show, picture: undefined };
  const again = discarded(show);
  return isWaiting(again.loading) ? { ...again, loading: { ...again.loading, stage: "recovering" } } : again;
};

export interface Arrived extends Omit<Picture, "playhead"> {
  /** False if these are the frames that were on show before, and only something about them has changed. */
  readonly isNew: boolean;
}

/** What was asked for has been computed. */
export function arrived({ isNew, ...drawn }: Arrived): Transition {
  return (show) => {
    const { loading } = show;
    const place = placeAsked(show);
    if (!isWaiting(loading) || !place) return show;
    const before = show.picture?.playhead;
    const playing = modeOf(show) === "watch" && !isNew && before?.playing === true;
    const frame = playing && !loading.written.includes("frame") ? before.frame : place.frame;
    const playhead: Playhead = { ...stoppedAt(drawn.reel, frame, place.card, "cut"), playing };
    return withPicture({ ...show, loading: { stage: "shown" } }, { ...drawn, playhead });
  };
}

/** The calls to make, one by one, once the picture has arrived. `mayAutoplay` is false under reduced motion. */
export function callsDue(show: Show, isNew: boolean, mayAutoplay: boolean): readonly Call[] {
  const { loading } = show;
  if (!isWaiting(loading)) return [];
  const isAsked = flagOf(show, "autoplay") && modeOf(show) === "watch";
  const starts = isAsked && mayAutoplay && (isNew || loading.written.includes("autoplay"));
  return starts ? ["play", ...loading.calls] : loading.calls;
}

/** The views have been drawn too. */
export const completed: Transition = (show) => (isDrawn(show) ? { ...show, loading: { stage: "ready" } } : show);

export function refused(error: unknown): Transition {
  return (show) => ({ ...show, loading: { stage: "refused", error, written: writtenIn(show.loading) } });
}

/** It counts as an attempt of its own, so that any load under way is given up, and `ready` rejects. */
export function stopped(error: unknown): Transition {
  return (show) => ({ ...show, attempt: show.attempt + 1, loading: { stage: "stopped", error } });
}
