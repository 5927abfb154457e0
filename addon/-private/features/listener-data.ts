import type { Core } from '../core';
import { environment } from '../engine/environment';
import { errorText } from '../formats/error-text';
import type { LastClear } from '../settings/last-clear';
import { batch } from '../utils/emitter';

type Collaborators = Pick<
  Core,
  'api' | 'cache' | 'events' | 'loader' | 'manager' | 'playback' | 'selector' | 'settings'
>;

/** A feature that holds some of the listener's data. */
export interface DataHolder {
  /** Drops what this tab has in memory. Every tab calls it, once its sounds have gone. */
  forget(): void;
  /** Empties what is stored, even if the feature is off. Only the tab that clears calls it. */
  erase?(clearedAt: number): Promise<void> | void;
}

/** Clears the listener's data, in this tab and in every other. */
export class ListenerData {
  readonly #core: Collaborators;
  readonly #lastClear: LastClear;
  readonly #holders: readonly DataHolder[];

  constructor(core: Collaborators, lastClear: LastClear, holders: readonly DataHolder[]) {
    this.#core = core;
    this.#lastClear = lastClear;
    this.#holders = holders;
    if (!environment.isBrowser) return;
    lastClear.watch(core.settings.lifetime, () => batch(() => this.#forget()));
    // A tab that got no event at all must still fall silent.
    core.events.on('audio-position-changed', () => lastClear.checkMissed());
  }

  /** One store that fails does not keep the others from being emptied. */
  async clear(): Promise<void> {
    if (!environment.isBrowser) return;
    // After an app's test has ended, the storage within reach is no longer that test's.
    if (this.#core.settings.lifetime.aborted)
      throw new Error('clearListenerData was called on a service that has been destroyed');
    const erasures = batch(() => {
      const started = this.#erase();
      this.#forget();
      return started;
    });
    const results = await Promise.allSettled(erasures);
    const cause: unknown = results.find((result) => result.status === 'rejected')?.reason;
    if (cause)
      throw new Error(`The listener's data could not all be cleared: ${errorText(cause)}`, {
        cause,
      });
  }

  #erase(): Promise<void>[] {
    const lastClear = this.#lastClear;
    const clearedAt = lastClear.begin();
    // Publish first, so that no tab takes an emptied record for a save that it must repair.
    const isPublished = lastClear.publish();
    const erasures = this.#holders.map(async (holder) => holder.erase?.(clearedAt));
    // Storage that was full has room now.
    if (isPublished || lastClear.publish()) return erasures;
    return [...erasures, Promise.reject(new Error('The other tabs could not be told'))];
  }

  /** Call in a batch: the features then get the pause only when there is no sound left to save. */
  #forget(): void {
    const { loader, playback, selector } = this.#core;
    playback.cancel();
    for (const request of [...loader.requests]) playback.cancel(request);
    this.#removeSounds();
    selector.dismiss();
    selector.setDismissed(false);
    for (const holder of this.#holders) holder.forget();
  }

  #removeSounds(): void {
    const { api, cache, manager, playback } = this.#core;
    for (const track of new Set([playback.active, playback.current, ...cache.tracks])) {
      if (!track) continue;
      manager.remove(api.view(track));
      // Under `api: 6` a Sound outlives this, and must not go back to its place before a preview.
      track.isPreview = false;
    }
    // A URL that was never loaded can have errors, metadata, a seek and a length too.
    for (const url of cache.records.urls) {
      manager.remove(url);
      cache.records.update(url, { metadata: undefined, earlySeek: undefined, duration: undefined });
    }
  }
}
