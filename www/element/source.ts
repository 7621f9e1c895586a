/** An author's own construction: the element's inline script, or the file that `src` names. */

import type { Fault, Opened } from "#core";
import { core } from "../core/guarded";
import { ENGLISH } from "../core/language";
import { WordedError, message } from "../core/message";
import { run, type Watcher } from "../core/run";
import type { Asked } from "../state/attributes";

/** Over the core's limit, which gives the refusal. */
const MOST_FETCHED = 41_000_000;
/** A text of up to this many characters is read without a worker, unless the work proves heavy. */
const LIGHT = 20_000;

export interface Source extends Opened {
  text: string;
}

export class FaultySource extends Error {
  override readonly name = "Refusal";

  readonly prose: Fault["message"] | undefined;

  constructor(readonly faults: Fault[]) {
    super(faults[0] && ENGLISH.text(faults[0].message));
    this.prose = faults[0]?.message;
  }
}

/** Whether a file's bytes can be made into text in a moment. A zip may unpack to anything. */
export const isLight = (bytes: Uint8Array): boolean =>
  bytes.length <= LIGHT && !/^(PK|\W*<)/.test(String.fromCharCode(...bytes.subarray(0, 8)));

async function fetched(url: URL, signal: AbortSignal): Promise<Uint8Array> {
  const address = url.href.slice(0, 200);
  const response = await fetch(url, { signal }).catch(() => {
    throw new WordedError(
      url.protocol === "file:"
        ? message(
            "The construction at {address} cannot be read by a page that is opened from disk. Serve the page, or put the script inside the element.",
            { address },
          )
        : message(
            "The construction at {address} cannot be fetched. Check the address, and that its host allows this page to read it.",
            { address },
          ),
    );
  });
  const status = String(response.status);
  if (!response.ok)
    throw new WordedError(
      message("The construction at {address} cannot be fetched: the server answered {status}.", { address, status }),
    );
  const [reader, parts] = [response.body?.getReader(), [] as Uint8Array<ArrayBuffer>[]];
  for (let size = 0, part; size < MOST_FETCHED && (part = (await reader?.read())?.value); size += part.length)
    parts.push(part);
  await reader?.cancel();
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

/** The address's fragment may name one polygon of a GeoGebra file. */
async function textAt(url: URL, watcher: Omit<Watcher, "light">): Promise<string> {
  const bytes = await fetched(url, watcher.signal);
  const claim = new URLSearchParams(url.hash.slice(1)).get("claim") ?? undefined;
  const { text, notes } = await run({ ...watcher, light: isLight(bytes) }, "decodeFile", bytes, claim);
  if (text === undefined) throw new FaultySource(notes.map((message) => ({ line: undefined, message })));
  // These are for the page's author, and not for its readers.
  for (const note of notes) console.info(`${url.href}: ${ENGLISH.text(note)}`);
  return text;
}

/** Fetches and reads each text once. */
export class SourceReader {
  #file: { url: string; text: string } | undefined;
  #source: Source | undefined;

  /** An inline script comes before `src`, which is relative to `base`. */
  async read(
    { script, attributes }: Asked,
    base: string,
    watcher: Omit<Watcher, "light">,
  ): Promise<Source | undefined> {
    const text = script ?? (await this.#fetch(attributes.src?.trim(), base, watcher));
    if (text === undefined || text === this.#source?.text) return text === undefined ? undefined : this.#source;
    const glance = text.length <= LIGHT ? core.glanceAtSource(text) : undefined;
    const reading = glance ?? (await run({ ...watcher, light: false }, "openSource", text));
    if ("faults" in reading) throw new FaultySource(reading.faults);
    return (this.#source = { ...reading, text });
  }

  /** Finishes the proof of what was last read, which the next `read` then gives. */
  async prove(source: Source, watcher: Omit<Watcher, "light">): Promise<void> {
    const reading = await run({ ...watcher, light: false }, "proveSource", source.text);
    if ("film" in reading && this.#source === source) this.#source = { ...reading, text: source.text };
  }

  async #fetch(src: string | undefined, base: string, watcher: Omit<Watcher, "light">): Promise<string | undefined> {
    if (!src) return undefined;
    const url = new URL(src, base);
    if (url.href !== this.#file?.url) this.#file = { url: url.href, text: await textAt(url, watcher) };
    return this.#file.text;
  }
}
