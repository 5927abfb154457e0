import type Stereo from '../../services/stereo';
import { ignore } from '../utils/async';
import { readPlaces, writePlaces, type Places } from '../formats/places-record';
import type { Entries } from '../loading/entries';
import type { Sound } from '../types';

const STORAGE_KEY = 'ember-stereo:positions';
const SAVE_EVERY = 5000;
const LONGEST_KEY = 2048;

function stored(): Places | undefined {
  try {
    return readPlaces(localStorage.getItem(STORAGE_KEY));
  } catch {
    return undefined;
  }
}

/** Reads the record afresh for each change, so that it never undoes another tab's. */
function save(keys: string[], position: number): void {
  const places = stored();
  if (!places || (!position && !keys.some((key) => places.has(key)))) return;
  for (const key of keys) {
    places.delete(key);
    if (position) places.set(key, position);
  }
  try {
    localStorage.setItem(STORAGE_KEY, writePlaces(places));
  } catch {
    // Storage is full or forbidden. The places that it holds are kept, and the sound plays on.
  }
}

/** Resumes a file where it was left, across reloads. */
export function rememberPositions(stereo: Stereo, lifetime: AbortSignal, entries: Entries): void {
  const keyOf = (url: string): string => entries.keyOf(url);
  /** For each sound, the URLs that it was asked for by, since its own may be signed or a mirror's. */
  const names = new WeakMap<Sound, string[]>();
  let savedAt = 0;

  const remember = (sound: Sound | null, position = sound?.position ?? 0): void => {
    if (!sound || !sound.hasPlayed || sound.isStream || sound.duration === Infinity) return;
    const keys = (names.get(sound) ?? [keyOf(sound.url)]).filter(
      (key) => key.length <= LONGEST_KEY && !/^(blob|data):/.test(key),
    );
    savedAt = performance.now();
    save(keys, Math.round(position));
  };

  stereo.on('pre-load', ({ options, loadPromise, urlsOrPromise }) => {
    const keys = entries.of(urlsOrPromise).flatMap(({ url }) => (url ? [keyOf(url)] : []));
    const places = stored();
    options.position ??= keys.map((key) => places?.get(key)).find(Boolean);
    loadPromise.then(
      ({ sound }) =>
        sound &&
        names.set(
          sound,
          keys.filter((key, n) => !n || key === keyOf(sound.url)),
        ),
      ignore,
    );
  });
  stereo.on('audio-paused', ({ sound }) => remember(sound));
  stereo.on('audio-ended', ({ sound }) => remember(sound, 0));
  stereo.on('audio-position-changed', ({ sound, position }) => {
    if (!sound.isPlaying || performance.now() - savedAt > SAVE_EVERY) remember(sound, position);
  });
  const leave = (): void => void (stereo.isPlaying && remember(stereo.currentSound));
  addEventListener('pagehide', leave, { signal: lifetime });
  document.addEventListener('visibilitychange', leave, { signal: lifetime });
  lifetime.addEventListener('abort', leave);
}
