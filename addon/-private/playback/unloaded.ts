import type { TrackCache } from '../cache/track-cache';
import type { Events } from '../events';
import { isDeclaredLive } from '../formats/declared-live';
import type { Identifier } from '../formats/identifier';
import { clamp, startWithin, toNumber } from '../formats/numbers';
import type { Extensions } from '../loading/extensions';
import type { Loader } from '../loading/loader';
import type { Starts } from '../loading/starts';
import type { Track } from '../track/track';
import type { LoadOptions } from '../track/types';
import type { Selection } from '../types';
import { batch } from '../utils/emitter';
import type { Api } from '../versions/api';

interface Collaborators {
  api: Api;
  cache: TrackCache;
  events: Events;
  extensions: Extensions;
  loader: Loader;
  selector: { readonly selection: Selection | undefined };
  starts: Starts;
}

/** `parts` is checked only when it is played, so it may be anything here. */
function hintedLength(parts: LoadOptions['parts']): number | undefined {
  if (!Array.isArray(parts)) return undefined;
  const hints = parts.map((part?: { duration?: unknown }) => toNumber(part?.duration) ?? NaN);
  return hints.reduce((sum, hint) => sum + hint, 0) || undefined;
}

/** Shows and seeks a sound that has not loaded, or has failed. It makes no request. */
export class Unloaded {
  readonly #core: Collaborators;

  constructor(core: Collaborators) {
    const { events, starts } = (this.#core = core);
    const expire = ({ track, position }: { track: Track; position?: number }): void => {
      const names = [track.identifier, track.urls];
      // A load may itself have to seek to the start.
      const isOwnSeek = position !== undefined && position === starts.earlySeeks.find(names)?.start;
      if (!track.isPreview && !isOwnSeek) starts.earlySeeks.forget(names);
    };
    for (const name of ['audio-played', 'seeking', 'removed'] as const) events.on(name, expire);
    events.on('loaded', ({ track }) => this.#undoIfLive(track));
  }

  /** The place to show: an early seek, else `options.position`, else the saved place. */
  startOf(identifier: Identifier, options: LoadOptions = {}): number | undefined {
    const { api, starts } = this.#core;
    const track = api.find(identifier);
    // A sound that has failed part-way goes on from there.
    if (track?.hasPlayed && !starts.earlySeeks.find(identifier)) return starts.placeOf(track);
    return starts.startFromLink(identifier, toNumber(options.position), options);
  }

  /** The length to show: `options.duration`, else the remembered one, else a book's hints. */
  durationOf(identifier: Identifier, options: LoadOptions = {}): number | undefined {
    const { cache, extensions } = this.#core;
    return (
      toNumber(options.duration) ??
      extensions.places?.durationOf?.(cache.records.urlsOf(identifier)) ??
      cache.records.of(identifier).find(({ duration }) => duration)?.duration ??
      hintedLength(options.parts)
    );
  }

  /** Any later play starts here, even one with the `position` that these options have. */
  seek(identifier: Identifier, to: unknown, options: LoadOptions = {}): void {
    batch(() => {
      const track = this.#core.api.find(identifier);
      const asked = toNumber(to);
      if (track?.isUsable) return track.seek(to, 'audio-position-will-change');
      if (asked === undefined || isDeclaredLive(options) || track?.adapter?.sound.isLive) return;
      const length = this.durationOf(identifier, options) || Infinity;
      const position = clamp(Math.round(asked), 0, length);
      if (position < Infinity)
        this.#seek(identifier, position, startWithin(position, length), options);
    });
  }

  /** `to` gets the place that is shown. A selection with no length or place may be a station. */
  seekSelection(to: (from: number) => unknown): void {
    const { api, selector } = this.#core;
    const { selection } = selector;
    if (!selection) return;
    const { identifier, options } = selection;
    const track = api.find(identifier);
    const from = track?.isUsable ? track.position : this.startOf(identifier, options);
    if (from !== undefined || this.durationOf(identifier, options))
      this.seek(identifier, to(from ?? 0), options);
  }

  #seek(identifier: Identifier, position: number, start: number, options: LoadOptions): void {
    const { cache, events, extensions, loader, starts } = this.#core;
    const urls = cache.records.urlsOf(identifier);
    const given = toNumber(options.position);
    const before = starts.savedPlaceOf(identifier, options);
    const overridden = starts.earlySeeks.find(identifier)?.overrides ?? [];
    // A restored or failed selection gives its own place as `position`, which is no link.
    const isLink = given !== undefined && given !== before?.position && !overridden.includes(given);
    const link = isLink ? given : before?.link;
    const place = starts.remembers(identifier, options) ? { position: start, link } : undefined;

    if (place) extensions.places?.save?.(urls, place, this.durationOf(identifier, options));
    starts.earlySeeks.set({
      keys: cache.records.keysOf(identifier),
      urls,
      position,
      start,
      link,
      overrides: isLink ? [...overridden, given] : overridden,
      savedPosition: extensions.places?.find(urls)?.position,
    });
    for (const request of loader.requests) {
      if (request.isByApp && !request.options.preview && loader.concerns(request, identifier))
        starts.earlySeeks.applyTo(Object.assign(request.options, { position }), identifier);
    }
    events.emit('unloaded-changed', { identifier, isSeek: true, place });
  }

  /** A sound of unknown length may turn out to be a station, which has no place. */
  #undoIfLive({ adapter, urls }: Track): void {
    const { extensions, starts } = this.#core;
    if (!adapter?.sound.isLive || !starts.earlySeeks.find(urls)) return;
    starts.earlySeeks.forget(urls);
    extensions.places?.save?.(urls, { position: 0 });
    if (adapter.sound.isSeekable) adapter.sound.goLive();
  }
}
