/** An iframe's words with its parent: its height, and the reader's score and work by the SPLICE protocol. */

import type { PolygonConstruction } from "../../element/element";
import { onWorkToRecord } from "./record";

interface Answer {
  subject?: unknown;
  message_id?: unknown;
  state?: unknown;
}

/** The parent's address is not known, and it is the page that the reader is working in. */
function post(message: object): void {
  parent.postMessage(message, "*");
}

/** Hosts say in several ways that they have nothing. What has another shape is passed on, to be refused as a script. */
function workIn(state: unknown): string {
  if (typeof state === "string") return state;
  if (state === undefined || state === null) return "";
  if (typeof state !== "object") return "?";
  if ("work" in state && typeof state.work === "string") return state.work;
  return Object.keys(state).length === 0 ? "" : "?";
}

function reportHeight(): void {
  let reported = 0;
  new ResizeObserver(() => {
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    if (height > 0 && height !== reported) post({ subject: "lti.frameResize", height });
    reported = height;
  }).observe(document.body);
}

export function speakSplice(figure: PolygonConstruction): void {
  document.documentElement.classList.add("self-sized");
  reportHeight();
  const restore = onWorkToRecord(figure, ({ script, score }) =>
    post({ subject: "SPLICE.reportScoreAndState", score, state: { work: script } }),
  );
  const id = crypto.getRandomValues(new Uint32Array(3)).join("-");
  addEventListener("message", ({ source, data }: MessageEvent<Answer | null | undefined>) => {
    if (source === parent && data?.subject === "SPLICE.getState.response" && data.message_id === id)
      void restore(workIn(data.state));
  });
  post({ subject: "SPLICE.getState", message_id: id });
}
