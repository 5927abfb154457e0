import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import type { Identifier } from '../../formats/identifier';
import { toNumber } from '../../formats/numbers';
import type { Progress, StoredPlace } from '../../formats/places-record';
import type { Places, SavedPlace } from '../../loading/extensions';
import { isOutage } from '../../track/status';
import type { Track } from '../../track/track';
import { onLeaving } from '../../utils/leaving';
import { PlaceStore } from './place-store';

type Collaborators = Pick<
  Core,
  'api' | 'cache' | 'events' | 'extensions' | 'playback' | 'settings' | 'starts'
>;

const SAVE_EVERY = 5000;
const MAX_KEY = 2048;

function isFile({ adapter }: Track): boolean {
  return !!adapter?.sound.isReady && !adapter.sound.isLive && adapter.sound.duration < Infinity;
}

function urlsOf({ urls, adapter }: Track): readonly string[] {
  return urls.length ? urls : [adapter?.sound.url ?? ''];
}

/** Under `rememberPositions`, resumes a file where it was left, across reloads and tabs. */
export class Positions implements Places {
  readonly #core: Collaborators;
  #store: PlaceStore | undefined;
  /** Each track's stored position when this tab last saw it. A change comes from another tab. */
  readonly #lastSeen = new WeakMap<Track, number | undefined>();
  /** Marked as finished while playing, so not saved until it seeks or starts again. */
  #marked: Track | undefined;
  #savedAt = 0;

  constructor(core: Collaborators) {
    this.#core = core;
    core.events.on('configured', () => {
      if (core.settings.config.rememberPositions && environment.isBrowser && !this.#store)
        this.#start();
    });
  }

  progressOf(identifier: Identifier): Progress | undefined {
    const place = this.#store?.newest(this.#keysOf(this.#urlsIn(identifier)));
    if (!place) return undefined;
    const { position, duration, isFinished } = place;
    return { position, duration, isFinished };
  }

  setFinished(identifier: Identifier, isFinished: boolean): void {
    if (!this.#core.settings.config.rememberPositions)
      throw new Error('setFinished needs `rememberPositions: true` in the config');
    const urls = this.#urlsIn(identifier);
    const track = this.#core.api.find(identifier);
    const before = this.#newest(urls);
    if (track?.isPlaying) this.#marked = isFinished ? track : undefined;
    const duration = track && isFile(track) ? track.adapter!.sound.duration : before?.duration;
    this.#write(urls, isFinished ? { position: 0, duration, isFinished } : undefined);
    if (track) this.#lastSeen.set(track, NaN);
  }

  find(urls: readonly string[]): SavedPlace | undefined {
    const place = this.#store?.newest(this.#keysOf(urls));
    return place?.position ? place : undefined;
  }

  isFinished(urls: readonly string[]): boolean {
    return !!this.#store?.newest(this.#keysOf(urls))?.isFinished;
  }

  reload(): void {
    this.#store?.reload();
  }

  refresh(track: Track): void {
    if (track === this.#marked) this.#marked = undefined;
    if (!isFile(track)) return;
    const place = this.#newest(urlsOf(track))?.position || undefined;
    if (!this.#store?.isReadable || place === this.#lastSeen.get(track)) return;
    this.#lastSeen.set(track, place);
    track.cue(place ?? 0);
  }

  #start(): void {
    const { events, extensions, playback, settings } = this.#core;
    this.#store = new PlaceStore(settings.lifetime);
    extensions.places = this;
    events.on('loaded', ({ track, request }) => {
      if (toNumber(request.options.position) !== undefined) this.#updateLastSeen(track);
    });
    events.on('audio-paused', ({ track }) => this.#save(track));
    events.on('status-changed', ({ track }) => {
      // Save now, since an outage may end in a failure, which fires no `audio-paused`.
      if (isOutage(track.status) && !track.isAudible) this.#save(track);
    });
    events.on('audio-ended', ({ track }) => this.#save(track, 0, true));
    events.on('seeking', ({ track, position }) => {
      if (track === this.#marked) this.#marked = undefined;
      this.#save(track, position);
    });
    events.on('audio-position-changed', ({ track, position }) => {
      const isDue = track.isPlaying
        ? environment.now() - this.#savedAt > SAVE_EVERY
        : track.hasPlayed;
      if (isDue) this.#save(track, position);
    });

    const saveNow = (): void => void (playback.active?.isPlaying && this.#save(playback.active));
    onLeaving(settings.lifetime, saveNow);
    events.on('closing', saveNow);
    // Save first, in case the preview is of the sound that is playing.
    events.on('requested', ({ request }) => request.options.preview && saveNow());
  }

  #urlsIn(identifier: Identifier): string[] {
    const [addresses] = this.#core.cache.records.expand(identifier);
    return addresses.map(({ url }) => url);
  }

  #keysOf(urls: readonly string[]): string[] {
    const canBeSaved = (url: string): boolean =>
      url.length <= MAX_KEY && !/^(blob|data):/.test(url);
    return urls.filter(canBeSaved).map(this.#core.settings.keyOf);
  }

  #newest(urls: readonly string[]): StoredPlace | undefined {
    this.reload();
    return this.#store?.newest(this.#keysOf(urls));
  }

  #save(track: Track, at = track.position, hasEnded = false): void {
    if (!isFile(track) || track.isPreview || track === this.#marked) return;
    const { sound } = track.adapter!;
    const urls = urlsOf(track);
    const position = Math.round(at);
    // A finished file rests at 0, and stays finished until it is heard again.
    const isFinished = hasEnded || (!position && !!this.#newest(urls)?.isFinished);
    const link = position ? this.#core.starts.linkOf(track) : undefined;
    const place = { position, duration: Math.round(sound.duration), isFinished, link };
    this.#write(urls, position || isFinished ? place : undefined, sound.url);
    this.#savedAt = environment.now();
    this.#updateLastSeen(track);
  }

  #updateLastSeen(track: Track): void {
    this.#lastSeen.set(track, this.find(urlsOf(track))?.position);
  }

  /** Saves under the first URL too, since the playing URL may be signed or a mirror. */
  #write(urls: readonly string[], place: StoredPlace | undefined, playing = urls[0] ?? ''): void {
    const keys = this.#keysOf(urls);
    const holders = [keys[0], ...this.#keysOf([playing])];
    this.#store?.save(new Map(keys.map((key) => [key, holders.includes(key) ? place : undefined])));
  }
}
