import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import { schedule } from '../../engine/timers';
import { flatten, type Identifier } from '../../formats/identifier';
import {
  boundQueue,
  readSession,
  toStoredItem,
  writeSession,
  type StoredItem,
  type StoredSession,
} from '../../formats/session-record';
import type { Upcoming } from '../../playback/up-next/preloader';
import { asResult } from '../../track/failure';
import { trackOf, type Track } from '../../track/track';
import type { LoadOptions } from '../../track/types';
import { childOf, ignore } from '../../utils/async';
import { onLeaving } from '../../utils/leaving';
import { readStored, writeStored } from '../../utils/storage';
import { untracked } from '../../utils/tracking';
import type { LoadResult } from '../../versions/types';

type Collaborators = Pick<
  Core,
  'api' | 'events' | 'extensions' | 'mixer' | 'playback' | 'selector' | 'service' | 'settings'
>;

/** What a session needs of the queue. */
export interface SavedQueue {
  readonly items: readonly Upcoming[];
  readonly index: number;
  readonly current: Upcoming | undefined;
  readonly repeat: string;
  play(): Promise<LoadResult>;
  /** `position` is where the item at that place goes on from. */
  _restore(
    items: Upcoming[],
    place: number,
    repeat: unknown,
    position: LoadOptions['position'],
  ): void;
}

const STORAGE_KEY = 'ember-stereo:session';
/** A fade or a drag makes many changes, which are saved as one. */
const SOON = 250;
const WHILE_PLAYING = 5000;

const CHANGES = [
  'audio-metadata-changed',
  'audio-paused',
  'current-changed',
  'levels-changed',
  'queue-changed',
  'seeking',
] as const;

/** Under `rememberSession`, brings back the volume, the speed, the queue and what was current. */
export class Session {
  /** The record is read as the service starts, so any call comes after it, and wins. */
  readonly restored = Promise.resolve();
  readonly #core: Collaborators;
  readonly #queue: SavedQueue;
  readonly #storedItems = new WeakMap<Upcoming, StoredItem | undefined>();
  #isOn = false;
  /** What was current in the record, until something is current here. Under `api: 6` its track holds its speed. */
  #inherited:
    { item: StoredItem; track: Track | undefined; queued: Upcoming | undefined } | undefined;
  /** There is one while a change has yet to be saved. */
  #timer: { life: AbortController; ms: number } | undefined;
  #text: string | null | undefined;

  constructor(core: Collaborators, queue: SavedQueue) {
    this.#core = core;
    this.#queue = queue;
    core.events.on('configured', () => {
      // The `hifi` service configures a second time, which sets the levels to its defaults.
      if (this.#isOn) this.#restoreLevels(readSession(this.#text ?? null));
      else if (core.settings.config.rememberSession && environment.isBrowser) this.#start();
    });
  }

  #start(): void {
    const { events, playback, settings } = this.#core;
    this.#isOn = true;
    this.#text = readStored(STORAGE_KEY);
    const session = readSession(this.#text ?? null);
    if (session) untracked(() => this.#restore(session));
    else this.#text = undefined;

    events.on('current-changed', () => (this.#inherited = undefined));
    for (const name of CHANGES) events.on(name, () => this.#saveIn(SOON));
    events.on('audio-position-changed', ({ track }) =>
      this.#saveIn(track.isPlaying ? WHILE_PLAYING : SOON),
    );
    // A tab that has done nothing must not undo what another has saved.
    const saveNow = (): void => void ((this.#timer ?? playback.current?.isPlaying) && this.#save());
    onLeaving(settings.lifetime, saveNow);
    events.on('closing', saveNow);
  }

  #restore(session: StoredSession): void {
    const { repeat, items, place, current } = session;
    const { api, extensions, selector, service, settings } = this.#core;
    const queue = this.#queue;
    const track = current && api.provide(current.identifier);
    this.#restoreLevels(session, track);
    // A remembered place may be newer, and is read when the sound starts.
    const position = extensions.places ? undefined : (current?.options as LoadOptions)?.position;
    queue._restore(items, place, repeat, current?.isQueued ? position : undefined);
    if (!current) return;

    const { identifier, isQueued } = current;
    const options: LoadOptions = current.options;
    const urls = flatten(identifier, ignore).map(({ url }) => settings.absolute(url));
    const shown = { ...options, position: position ?? extensions.places?.find(urls) };
    const queued = isQueued ? queue.current : undefined;
    this.#inherited = { item: current, track, queued };
    selector.select(identifier, shown, () =>
      queued && queued === queue.current
        ? queue.play().catch(asResult)
        : service.play(identifier, { ...options, position, silenceErrors: true }),
    );
  }

  #restoreLevels(session: StoredSession | undefined, track?: Track): void {
    const { mixer } = this.#core;
    mixer.setVolume(session?.unmutedVolume);
    mixer.setVolume(session?.volume);
    mixer.setSpeed(track, session?.speed);
  }

  #saveIn(ms: number): void {
    if (this.#timer && this.#timer.ms <= ms) return;
    this.#timer?.life.abort();
    this.#timer = { life: childOf(this.#core.settings.lifetime), ms };
    schedule(ms, this.#timer.life.signal, () => this.#save());
  }

  #save(): void {
    this.#timer?.life.abort();
    this.#timer = undefined;
    const before = readStored(STORAGE_KEY);
    if (before === undefined || (before !== this.#text && !readSession(before))) return;
    const text = writeSession(untracked(() => this.#snapshot()));
    if (writeStored(STORAGE_KEY, text)) this.#text = text;
  }

  #snapshot(): StoredSession {
    const { api, mixer, playback } = this.#core;
    const { current: queued, index, items, repeat } = this.#queue;
    const track = playback.current;
    const queue = boundQueue(
      items.map((item) => this.#storedItem(item)),
      queued ? index : index + 0.5,
    );
    const current = track ? this.#describe(track) : this.#inherited?.item;
    const isQueued =
      !!queued &&
      (track ? track === api.find(queued.identifier) : queued === this.#inherited?.queued);
    return {
      volume: mixer.volume,
      unmutedVolume: mixer.unmutedVolume,
      speed: api.speedOf(track ?? this.#inherited?.track).value,
      repeat,
      ...queue,
      current: current && { ...current, isQueued },
    };
  }

  #storedItem(item: Upcoming): StoredItem | undefined {
    if (!this.#storedItems.has(item))
      this.#storedItems.set(item, toStoredItem(addressOf(item.identifier), item.options));
    return this.#storedItems.get(item);
  }

  #describe({
    adapter,
    identifier,
    inheritedOptions,
    metadata,
    place,
  }: Track): StoredItem | undefined {
    const options = { ...inheritedOptions, metadata, position: place && Math.round(place) };
    return toStoredItem(identifier ?? adapter?.sound.url, options);
  }
}

/** A Sound stands for what it was asked for by. */
function addressOf(identifier: Identifier): Identifier {
  return trackOf(identifier)?.identifier ?? identifier;
}
