import type { Core } from '../../core';
import type { PlaceChange } from '../../formats/places-merge';
import type { FileProgress, Progress, StoredPlace } from '../../formats/places-record';
import type { ClearTimes } from '../../utils/shared-record';
import { PlaceStore } from './place-store';

type Collaborators = Pick<Core, 'events' | 'settings'>;

type UntimedPlace = Omit<StoredPlace, 'updatedAt'>;

const MAX_KEY = 2048;

/** A file that has gone back to its start has none, though its time is kept. */
const hasProgress = (place: UntimedPlace | undefined): boolean =>
  !!place && (place.position > 0 || place.isFinished);

function progressIn({ position, duration, isFinished, updatedAt }: StoredPlace): Progress {
  return { position, duration, isFinished, updatedAt };
}

/** Now, unless the last place came from a clock that is ahead: what happens later must win. */
function timeAfter(last: StoredPlace | undefined): number {
  return Math.max(Date.now(), (last?.updatedAt ?? 0) + 1);
}

/** The first URL holds the place too, since the playing one may be signed or a mirror. */
function changeOf(keys: readonly string[], place: StoredPlace, playing?: string): PlaceChange {
  return { place, keys, holders: keys.filter((key, n) => n === 0 || key === playing) };
}

/** Each file's place, by its URLs. It dates each change, and tells the app of the listener's. */
export class ProgressLog {
  readonly store: PlaceStore;
  readonly #core: Collaborators;

  constructor(core: Collaborators, clears: ClearTimes, onImport: (key: string) => void) {
    this.#core = core;
    this.store = new PlaceStore(core.settings.lifetime, clears, onImport);
  }

  get all(): FileProgress[] {
    return this.store.all
      .filter(([, place]) => hasProgress(place))
      .map(([url, place]) => ({ url, ...progressIn(place) }));
  }

  keysOf(urls: readonly string[]): string[] {
    const canBeSaved = (url: string): boolean =>
      url.length <= MAX_KEY && !/^(blob|data):/.test(url);
    return urls.filter(canBeSaved).map(this.#core.settings.keyOf);
  }

  placeOf(urls: readonly string[]): StoredPlace | undefined {
    return this.store.newest(this.keysOf(urls));
  }

  /** Reads storage first, since another tab's event may not have come yet. */
  latestPlaceOf(urls: readonly string[]): StoredPlace | undefined {
    return this.#latestUnder(this.keysOf(urls));
  }

  progressOf(urls: readonly string[]): Progress | undefined {
    const place = this.placeOf(urls);
    return place && hasProgress(place) ? progressIn(place) : undefined;
  }

  /** Saves where the listener is. A place that has not moved keeps its time, and fires nothing. */
  saveListening(urls: readonly string[], playing: string, place: UntimedPlace): void {
    const keys = this.keysOf(urls);
    const [playingKey] = this.keysOf([playing]);
    const last = this.#latestUnder(keys);
    if (!last && !hasProgress(place)) return;
    if (last?.position === place.position && last.isFinished === place.isFinished)
      this.store.save(changeOf(keys, { ...last, ...place }, playingKey));
    else this.#saveAsNew(changeOf(keys, { ...place, updatedAt: timeAfter(last) }, playingKey));
  }

  /** Saves even a mark that changes nothing here, since another device may differ. */
  saveMark(urls: readonly string[], isFinished: boolean, duration: number | undefined): void {
    const keys = this.keysOf(urls);
    const last = this.#latestUnder(keys);
    const place = { position: 0, duration: duration ?? last?.duration, isFinished };
    this.#saveAsNew(changeOf(keys, { ...place, updatedAt: timeAfter(last) }));
  }

  /** Takes a place from elsewhere, unless it is older than the file's. Returns whether it did. */
  import(urls: readonly string[], given: UntimedPlace & { updatedAt?: number }): boolean {
    const keys = this.keysOf(urls);
    const last = this.#latestUnder(keys);
    const place: StoredPlace = {
      ...given,
      duration: given.duration ?? last?.duration,
      updatedAt: given.updatedAt ?? timeAfter(last),
      link: given.position ? last?.link : undefined,
      isImported: true,
    };
    const change = changeOf(keys, place);
    const isOlder = !!last && place.updatedAt < last.updatedAt;
    if (isOlder || !this.store.isReadable || !this.store.maySave(change)) return false;
    this.store.saveSoon(change);
    return true;
  }

  /** The app is told even if storage is full, since it may keep the place elsewhere. */
  #saveAsNew(change: PlaceChange): void {
    if (!this.store.maySave(change)) return;
    this.store.save(change);
    const progress = progressIn(change.place);
    this.#core.events.trigger('progress-changed', { url: change.keys[0]!, progress });
  }

  #latestUnder(keys: readonly string[]): StoredPlace | undefined {
    this.store.reload();
    return this.store.newest(keys);
  }
}
