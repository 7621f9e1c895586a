/** Does the work that each load calls for, and reports what became of it as transitions. */

import { windowOf } from "../common/shadow";
import { CoreFault } from "../core/fault";
import { onRestart } from "../core/guarded";
import { loadCore, loadFont } from "../core/load";
import { reducedMotion } from "../player/timeline";
import { DEFAULTS } from "../state/attributes";
import { arrived, callsDue, completed, refused, renewed, restarted, stopped } from "../state/loading";
import { isWaiting, type Show } from "../state/show";
import { called } from "../state/stepping";
import type { Store } from "../state/store";
import { readSettings, type Settings } from "./settings";
import { SourceReader, type Source } from "./source";
import type { Widget } from "./widget";

export class Loader {
  readonly #sources = new SourceReader();
  #running: AbortController | undefined;

  /** An element gets another widget when its language changes. */
  constructor(
    readonly host: HTMLElement,
    readonly store: Store,
    readonly widget: () => Widget,
  ) {
    store.watch(
      ({ attempt, loading }) => [attempt, loading.stage === "absent"],
      ({ loading }) => {
        this.#running?.abort();
        this.#running = new AbortController();
        if (loading.stage === "computing" || loading.stage === "recovering") void this.#load(this.#running.signal);
      },
    );
  }

  /** Outlives each replacement of the core, until `signal` is aborted. */
  watchCore(signal: AbortSignal): void {
    const holdsAny = (fault: CoreFault): boolean => fault.objects.some((object) => this.widget().holds(object));
    const isAtWork = ({ loading }: Show): boolean => isWaiting(loading) || loading.stage === "shown";
    const recover = (fault: CoreFault): void => {
      const mustStop = holdsAny(fault) || (fault.objects.length > 0 && !fault.isClaimed);
      const wasStopped = this.store.value.loading.stage === "stopped";
      this.widget().unload();
      if (!wasStopped) this.widget().status.clear();
      this.store.change(restarted);
      if (mustStop) this.#fail(new CoreFault(fault.kind), undefined);
    };
    // A load that met the fault will catch it, and stop its element whether or not that has begun to recover.
    onRestart(recover, { signal, mayOwn: (fault) => holdsAny(fault) || isAtWork(this.store.value) });
  }

  async #load(signal: AbortSignal): Promise<void> {
    let settings: Settings | undefined;
    try {
      await Promise.all([loadCore(), loadFont(windowOf(this.host))]);
      signal.throwIfAborted();
      const widget = this.widget();
      const watcher = { signal, progress: widget.status.progress };
      const source = await this.#sources.read(this.store.value, this.host.baseURI, watcher);
      signal.throwIfAborted();
      settings = readSettings(this.store.value, source);
      const film = await widget.compute(settings, signal);
      signal.throwIfAborted();
      await this.#show(widget, settings, film);
      signal.throwIfAborted();
      this.store.change(completed);
      if (source?.isPending) await this.#prove(source, signal);
    } catch (error) {
      // A fault on this thread has aborted every element's load, and this is the one that met it.
      if (error instanceof CoreFault || !signal.aborted) this.#fail(error, settings);
    }
  }

  /** The picture is on show when this returns, and the views when its promise is kept. */
  async #show(widget: Widget, settings: Settings, film: Uint8Array | undefined): Promise<void> {
    const { reel, isNew, views } = widget.show(settings, film);
    const { store } = this;
    const typedAs = settings.source ? undefined : (store.value.attributes.n ?? DEFAULTS.n);
    const { attempt } = store.value;
    const calls = callsDue(store.value, isNew, !reducedMotion());
    store.change(arrived({ n: settings.sides.n, typedAs, reel, isNew }));
    widget.resume();
    // They were meant for this picture, and a host may answer its event by asking for another.
    for (const call of calls) if (store.value.attempt === attempt) store.change(called(call));
    await views;
  }

  /** The picture is on show already, with a verdict that says what digits alone can. */
  async #prove(source: Source, loading: AbortSignal): Promise<void> {
    loading.throwIfAborted();
    const { status, language } = this.widget();
    const proving = new AbortController();
    loading.addEventListener("abort", () => proving.abort());
    status.begin(language.say("Proving the result"), () => {
      source.isPending = false;
      proving.abort();
      status.clear();
    });
    try {
      await this.#sources.prove(source, { signal: proving.signal, progress: status.progress });
    } catch (error) {
      if (proving.signal.aborted && !(error instanceof CoreFault)) return;
      throw error;
    }
    source.isPending = false;
    this.store.change(renewed);
  }

  #fail(error: unknown, settings: Settings | undefined): void {
    const { stage } = this.store.value.loading;
    if (stage === "stopped" || stage === "absent") return;
    const isFault = error instanceof CoreFault;
    this.widget().fail(error, isFault ? undefined : settings);
    this.store.change(isFault ? stopped(error) : refused(error));
  }
}
