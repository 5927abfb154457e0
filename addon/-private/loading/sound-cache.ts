import type { Identifier } from '../formats/identifier';
import { Signal } from '../signal';
import { coreOf } from '../sound/core';
import type { Failure, LoadOptions, Sound, UrlErrors } from '../types';
import type { Entries, Entry } from './entries';
import type { Target } from './plan';

/** How a sound was asked for, which is where its mirrors come from. */
export interface Provenance {
  identifier: Identifier;
  options: LoadOptions;
  /** What its station lists named, in case they cannot be read again. */
  listed?: Target[];
  /** It loaded while the browser claimed to be offline, so that claim says nothing about it. */
  worksOffline: boolean;
  /** Of a list's loaded sounds, the one that was current last is the list's. */
  rank: number;
  /** The entries that lead to it. */
  entries: Entry[];
}

/** The loaded Sounds, and the errors of the URLs that did not load. */
export class SoundCache {
  readonly entries: Entries;
  /** Each is called whenever a request has found its sound. */
  readonly watchers = new Set<() => void>();
  readonly #sounds = new Map<Sound, Provenance>();
  readonly #soundChanges = new Signal();
  readonly #errorChanges = new Signal();
  #rank = 0;

  constructor(entries: Entries) {
    this.entries = entries;
  }

  get sounds(): Sound[] {
    this.#soundChanges.watch();
    return [...this.#sounds.keys()];
  }

  get cachedList(): string[] {
    return this.sounds.map(({ url }) => url);
  }

  get cachedCount(): number {
    return this.sounds.length;
  }

  get errors(): UrlErrors[] {
    this.#errorChanges.watch();
    return [...this.entries.byKey.values()].flatMap(({ url, errors }) =>
      errors ? [{ url, errors }] : [],
    );
  }

  find(identifier: Identifier): Sound | undefined {
    return this.best(this.entries.watch(identifier));
  }

  best(entries: Entry[]): Sound | undefined {
    let best: Sound | undefined;
    const rank = (sound: Sound): number =>
      coreOf(sound).state.isErrored ? -1 : this.#sounds.get(sound)!.rank;
    for (const { sound } of entries) if (sound && (!best || rank(sound) > rank(best))) best = sound;
    return best;
  }

  provenanceOf(sound: Sound): Provenance | undefined {
    return this.#sounds.get(sound);
  }

  /** Caches a sound under its URL and `aliases`. Returns the sound that it displaces there. */
  add(sound: Sound, aliases: Entry[] = []): Sound | undefined {
    const own = this.entries.ofUrl(sound.url);
    const displaced = own.sound === sound ? undefined : own.sound;
    const inherited = displaced && this.#sounds.get(displaced);
    const provenance = this.#sounds.get(sound) ?? {
      identifier: sound.url,
      options: {},
      rank: 0,
      entries: [],
      ...inherited,
      worksOffline: !navigator.onLine,
    };
    if (displaced) this.#sounds.delete(displaced);
    this.#sounds.set(sound, provenance);
    const stillLinked = provenance.entries.filter(
      (entry) => entry.sound === sound || entry.sound === displaced,
    );
    provenance.entries = [...new Set([own, ...stillLinked, ...aliases])];
    for (const entry of provenance.entries) entry.change({ sound });
    this.clearErrors(provenance.entries);
    this.#soundChanges.notify();
    return displaced;
  }

  promote(sound: Sound): void {
    const provenance = this.#sounds.get(sound);
    if (!provenance) return;
    provenance.rank = ++this.#rank;
    provenance.entries.forEach((entry) => entry.notify());
  }

  remove(sound: Sound): void {
    for (const entry of this.#sounds.get(sound)?.entries ?? []) {
      if (entry.sound === sound) entry.change({ sound: undefined, metadata: undefined });
    }
    this.#sounds.delete(sound);
    this.#soundChanges.notify();
  }

  noteError(entry: Entry, { connectionKey, error }: Omit<Failure, 'url'>): void {
    entry.change({ errors: { ...entry.errors, [connectionKey]: error } });
    this.#errorChanges.notify();
  }

  clearErrors(entries: Entry[]): void {
    for (const entry of entries.filter(({ errors }) => errors)) {
      entry.change({ errors: undefined });
      this.#errorChanges.notify();
    }
  }
}
