/** Transitions that move the picture from frame to frame. The attributes `frame` and `card` follow it. */

import { cardIn, frameIn, textOf, type Asked } from "./attributes";
import { confined, next, pause, play, previous, type Playhead, type Step } from "./playhead";
import { isWaiting, withAttributes, type Call, type Picture, type Show, type Transition } from "./show";

/** The frame and the card that the attributes name, unless either is faulty. */
export function placeAsked(asked: Asked): Pick<Playhead, "frame" | "card"> | undefined {
  const frame = frameIn(textOf(asked, "frame"));
  const card = cardIn(textOf(asked, "card"));
  return frame === undefined || card === undefined ? undefined : { frame, card };
}

/** An attribute that names the place already keeps its spelling. */
export function withPicture(show: Show, picture: Picture): Show {
  // While something else loads, the old picture may still be playing, and must not overwrite what is asked for.
  if (isWaiting(show.loading)) return { ...show, picture };
  const { reel, playhead } = picture;
  const asked = placeAsked(show);
  const frame = playhead.frame === reel.count - 1 ? "end" : String(playhead.frame);
  const card = playhead.card === 1 ? undefined : String(playhead.card);
  const changes = {
    ...(asked && confined(reel, asked.frame) === playhead.frame ? {} : { frame }),
    ...(asked?.card === playhead.card ? {} : { card }),
  };
  return withAttributes({ ...show, picture }, changes);
}

export function stepped(step: Step): Transition {
  return (show) => {
    const { picture } = show;
    if (!picture) return show;
    const playhead = step(picture.playhead, picture.reel);
    if (playhead === picture.playhead) return show;
    const moved = withPicture(show, { ...picture, playhead });
    if (playhead.arrival === "clock") return moved;
    // The reader has moved on from whatever she was told.
    return { ...moved, notice: undefined, entry: show.entry?.problem === undefined ? show.entry : undefined };
  };
}

/** A call that comes before the picture waits for it. `isMoving` is as for `play`. */
export function called(call: Call, isMoving = false): Transition {
  return (show) => {
    const { loading } = show;
    if (isWaiting(loading)) return { ...show, loading: { ...loading, calls: [...loading.calls, call] } };
    return stepped({ play: play(isMoving), pause, next, previous }[call])(show);
  };
}
