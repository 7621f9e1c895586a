/** The exercise inside a SCORM 1.2 package: it reports the score, and resumes. */

import type { PolygonConstruction } from "../../element/element";
import type { Widget } from "../../element/widget";
import type { Work } from "../../practice/practice";
import { showScript } from "../../state/choices";
import { say } from "../language";
import { pack, unpack } from "../packing";
import { onWorkToRecord } from "./record";

/** Of `cmi.suspend_data`, in characters. */
const ROOM = 4096;
/** It starts the saved work, and names its format. */
const VERSION = "1:";

interface Api {
  LMSInitialize(nothing: ""): unknown;
  LMSGetValue(name: string): string | null | undefined;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(nothing: ""): unknown;
  LMSFinish(nothing: ""): unknown;
}

const succeeded = (answer: unknown): boolean => String(answer) === "true";

/** In a window or one of its ancestors. */
function apiAbove(view: Window | null): Api | undefined {
  if (!view) return undefined;
  try {
    const { API } = view as { API?: Api };
    if (API) return API;
  } catch {
    // A window of another origin cannot be asked.
  }
  return view.parent === view ? undefined : apiAbove(view.parent);
}

/** What cannot be unpacked is passed on, to be refused as a script. */
function savedWork(api: Api): string {
  const data = api.LMSGetValue("cmi.suspend_data") ?? "";
  if (data === "") return "";
  return (data.startsWith(VERSION) ? unpack(data.slice(VERSION.length)) : undefined) ?? "?";
}

/** Gives what the reader must be told, if anything. */
function record(api: Api, { script, score }: Work): string {
  const data = VERSION + pack(script);
  const fits = data.length <= ROOM;
  const values = {
    "cmi.core.score.min": "0",
    "cmi.core.score.max": "100",
    "cmi.core.score.raw": String(Math.floor(100 * score)),
    "cmi.core.lesson_status": score === 1 ? "passed" : "incomplete",
    ...(fits && { "cmi.suspend_data": data }),
  };
  const answers = [...Object.entries(values).map(([name, value]) => api.LMSSetValue(name, value)), api.LMSCommit("")];
  if (!answers.every(succeeded))
    return say("The gradebook did not take your last move. Press “Copy as a script” to keep your work.");
  if (fits) return "";
  return say(
    "Your score is recorded, but the gradebook has no room for your latest moves. Press “Copy as a script” to keep them all.",
  );
}

export function speakScorm(figure: PolygonConstruction, widget: Widget): void {
  const warn = (words: string): void => widget.practice.warn(words);
  const api = apiAbove(window) ?? apiAbove(top?.opener as Window | null);
  if (!api || !succeeded(api.LMSInitialize(""))) {
    warn(say("No gradebook has answered, so your score is not being recorded."));
    return;
  }
  addEventListener("pagehide", () => api.LMSFinish(""), { once: true });
  const saved = savedWork(api);
  if (api.LMSGetValue("cmi.core.lesson_mode") === "review") {
    if (saved === "") warn(say("There is no work to review, and nothing is recorded now."));
    else widget.store.change(showScript(saved));
    return;
  }
  api.LMSSetValue("cmi.core.exit", "suspend");
  // Otherwise some systems call it completed as soon as it is closed.
  if (api.LMSGetValue("cmi.core.lesson_status") === "not attempted")
    api.LMSSetValue("cmi.core.lesson_status", "incomplete");
  void onWorkToRecord(figure, (work) => warn(record(api, work)))(saved);
}
