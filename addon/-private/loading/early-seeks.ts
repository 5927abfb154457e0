import type { TrackCache } from '../cache/track-cache';
import type { Identifier } from '../formats/identifier';
import { toNumber } from '../formats/numbers';
import type { EarlySeek } from '../track/resume';
import type { LoadOptions } from '../track/types';
import type { Extensions } from './extensions';

interface Collaborators {
  cache: TrackCache;
  extensions: Extensions;
}

/** Holds each seek that was made before its sound had loaded. */
export class EarlySeeks {
  readonly #core: Collaborators;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  /** Tracked. A new `position` wins over the seek, and so does a place that was saved after it. */
  find(identifier: Identifier, { position }: LoadOptions = {}): EarlySeek | undefined {
    const { cache, extensions } = this.#core;
    const seek = cache.records.of(identifier).find(({ earlySeek }) => earlySeek)?.earlySeek;
    if (!seek || seek.savedPosition !== extensions.places?.find(seek.urls)?.position) return;
    const asked = toNumber(position) ?? seek.position;
    return asked === seek.position || seek.overrides.includes(asked) ? seek : undefined;
  }

  set(seek: EarlySeek): void {
    this.forget(seek.urls);
    for (const key of seek.keys) this.#core.cache.records.update(key, { earlySeek: seek });
  }

  forget(identifier: Identifier): void {
    const { records } = this.#core.cache;
    const keys = records.of(identifier).flatMap(({ earlySeek }) => earlySeek?.keys ?? []);
    for (const key of keys) records.update(key, { earlySeek: undefined });
  }

  /** Makes a request's options start at the seek. A new `position` ends the seek instead. */
  applyTo(options: LoadOptions, identifier: Identifier): void {
    if (!this.find(identifier)) return;
    this.#core.extensions.places?.reload?.();
    const seek = this.find(identifier, options);
    if (!seek) return options.preview ? undefined : this.forget(identifier);
    options.position = seek.start;
    // If the play fails, the selection gives these options again. That `position` is not new.
    this.set({ ...seek, overrides: [...seek.overrides, seek.start] });
  }
}
