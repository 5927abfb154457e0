import { environment } from '../engine/environment';
import { toNumber } from '../formats/numbers';
import { readPlaces, writePlaces, type Places as StoredPlaces } from '../formats/places-record';
import type { Places } from '../playback/parts';
import type { Playback } from '../playback/playback';
import type { Track } from '../track/track';

type Host = Pick<Playback, 'audible' | 'lifetime' | 'on' | 'settings'>;

const STORAGE_KEY = 'ember-stereo:positions';
const SAVE_EVERY = 5000;
const LONGEST_KEY = 2048;

function stored(): StoredPlaces | undefined {
  try {
    return readPlaces(localStorage.getItem(STORAGE_KEY));
  } catch {
    return undefined;
  }
}

/** Resumes a file where it was left, across reloads and tabs. */
export class RememberedPositions implements Places {
  readonly #host: Host;
  /** What storage held for each track when this tab last knew better. If that has changed, another tab is newer. */
  readonly #lastSeen = new WeakMap<Track, number | undefined>();
  #savedAt = 0;

  constructor(host: Host) {
    this.#host = host;
    host.on('loaded', ({ track, options }) => {
      if (toNumber(options.position) !== undefined)
        this.#lastSeen.set(track, this.find(this.#urlsOf(track)));
    });
    host.on('audio-paused', ({ track }) => this.#save(track));
    host.on('audio-ended', ({ track }) => this.#save(track, 0));
    for (const name of [
      'audio-position-will-change',
      'audio-will-rewind',
      'audio-will-fast-forward',
    ] as const)
      host.on(name, ({ track, newPosition }) => this.#save(track, newPosition));
    host.on('audio-position-changed', ({ track, position }) => {
      const isDue = track.isPlaying
        ? environment.now() - this.#savedAt > SAVE_EVERY
        : track.hasPlayed;
      if (isDue) this.#save(track, position);
    });

    const leave = (): void => void (host.audible?.isPlaying && this.#save(host.audible));
    addEventListener('pagehide', leave, { signal: host.lifetime });
    document.addEventListener('visibilitychange', leave, { signal: host.lifetime });
    host.on('closing', leave);
  }

  /** The place that was saved last, under any of these URLs. */
  find(urls: readonly string[]): number | undefined {
    const keys = this.#keysOf(urls);
    return [...(stored() ?? [])].findLast(([key]) => keys.includes(key))?.[1];
  }

  refresh(track: Track): void {
    if (!isFile(track) || !stored()) return;
    const place = this.find(this.#urlsOf(track));
    if (place === this.#lastSeen.get(track)) return;
    this.#lastSeen.set(track, place);
    track.cue(place ?? 0);
  }

  #urlsOf({ urls, adapter }: Track): readonly string[] {
    return urls.length ? urls : [adapter?.sound.url ?? ''];
  }

  #keysOf(urls: readonly string[]): string[] {
    const canBeSaved = (url: string): boolean =>
      url.length <= LONGEST_KEY && !/^(blob|data):/.test(url);
    return urls.filter(canBeSaved).map(this.#host.settings.keyOf);
  }

  /** Reads the record afresh for each change, so that it never undoes another tab's. */
  #save(track: Track, position = track.position): void {
    const places = isFile(track) && stored();
    if (!places) return;
    const urls = this.#urlsOf(track);
    const keys = this.#keysOf(urls);
    const hadPlace = keys.filter((key) => places.delete(key)).length > 0;
    // The URL that plays may be signed, or a mirror's, so the first that was asked for holds the place too.
    const playing = this.#keysOf([track.adapter!.sound.url]).filter((key) => keys.includes(key));
    if (Math.round(position))
      for (const key of [...playing, ...keys.slice(0, 1)]) places.set(key, Math.round(position));

    this.#savedAt = environment.now();
    try {
      if (hadPlace || position) localStorage.setItem(STORAGE_KEY, writePlaces(places));
    } catch {
      // Storage is full or forbidden. The places that it holds are kept, and the sound plays on.
    }
    this.#lastSeen.set(track, this.find(urls));
  }
}

function isFile({ adapter }: Track): boolean {
  return !!adapter?.sound.isReady && !adapter.sound.isLive && adapter.sound.duration < Infinity;
}
