import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import { setBackgroundTimer } from '../../engine/timers';
import type { Identifier } from '../../formats/identifier';
import { toNumber } from '../../formats/numbers';
import { mergeSessions } from '../../formats/session-merge';
import {
  boundQueue,
  NO_SESSION,
  readSession,
  toStoredItem,
  writeSession,
  type StoredItem,
  type StoredSession,
} from '../../formats/session-record';
import type { Upcoming } from '../../playback/next-track/preloader';
import { asResult } from '../../track/failure';
import { trackOf, type Track } from '../../track/track';
import { childController, ignore } from '../../utils/async';
import { onLeaving } from '../../utils/leaving';
import { SharedRecord } from '../../utils/shared-record';
import { untracked } from '../../utils/tracking';
import type { LoadResult } from '../../versions/types';
import { RestoredPlace } from './restored-place';

type Collaborators = Pick<
  Core,
  | 'api'
  | 'cache'
  | 'events'
  | 'extensions'
  | 'mixer'
  | 'playback'
  | 'selector'
  | 'service'
  | 'settings'
  | 'speeds'
  | 'starts'
>;

type StoredCurrent = NonNullable<StoredSession['current']>;

export interface SavedQueue {
  readonly items: readonly Upcoming[];
  readonly index: number;
  readonly current: Upcoming | undefined;
  readonly repeat: string;
  readonly _hasEnded: boolean;
  play(): Promise<LoadResult>;
  _restore(items: Upcoming[], place: number, repeat: unknown, hasEnded: boolean): void;
}

const STORAGE_KEY = 'ember-stereo:session';
/** A fade or a drag makes many changes, which are saved as one. */
const SOON = 250;
const WHILE_PLAYING = 5000;

const CHANGES = [
  'audio-ended',
  'audio-metadata-changed',
  'audio-paused',
  'current-changed',
  'levels-changed',
  'queue-changed',
  'seeking',
] as const;

/** Under `rememberSession`, brings back the volume, the speed, the queue and what was current. */
export class Session {
  /** Restoring is synchronous at start-up, so any call by the app comes after it. */
  readonly restored = Promise.resolve();
  readonly #core: Collaborators;
  readonly #queue: SavedQueue;
  readonly #storedItems = new WeakMap<Upcoming, StoredItem | undefined>();
  #record: SharedRecord<StoredSession> | undefined;
  /** This tab's own state when it last saved. Only what has changed since is saved next. */
  #saved = NO_SESSION;
  /** The stored current item, until something is current here. `track` has its `api: 6` speed. */
  #inherited:
    { item: StoredCurrent; track: Track | undefined; queued: Upcoming | undefined } | undefined;
  /** Set while a change has yet to be saved. */
  #timer: { controller: AbortController; ms: number } | undefined;

  constructor(core: Collaborators, queue: SavedQueue) {
    this.#core = core;
    this.#queue = queue;
    core.events.on('configured', () => {
      // The `hifi` service configures a second time, which sets the levels to its defaults.
      if (this.#record) this.#restoreLevels(this.#record.state);
      else if (core.settings.config.rememberSession && environment.isBrowser) this.#start();
    });
  }

  #start(): void {
    const { api, events, playback, settings } = this.#core;
    const format = { read: readSession, write: writeSession };
    const { state } = (this.#record = new SharedRecord(
      STORAGE_KEY,
      format,
      settings.lifetime,
      ignore,
    ));
    untracked(() => {
      if (state) this.#restore(state);
      this.#saved = this.#snapshot();
    });

    events.on('current-changed', () => {
      this.#inherited = undefined;
      // Under `api: 6` each sound has its own speed, so save it even if it equals the last.
      if (api.hasLastingSounds) this.#saved = { ...this.#saved, speed: undefined };
    });
    for (const name of CHANGES) events.on(name, () => this.#saveIn(SOON));
    events.on('audio-position-changed', ({ track }) =>
      this.#saveIn(track.isPlaying ? WHILE_PLAYING : SOON),
    );
    const saveNow = (): void => void ((this.#timer ?? playback.current?.isPlaying) && this.#save());
    onLeaving(settings.lifetime, saveNow);
    events.on('closing', saveNow);
  }

  #restore(session: StoredSession): void {
    const { repeat, place, hasEnded, current } = session;
    const { api, starts } = this.#core;
    const track = current && api.provide(current.identifier);
    this.#restoreLevels(session, track);
    const items = session.items.map(({ identifier, options, hasStarted }, index) => {
      const item = { identifier, options };
      if (hasStarted || index === place) starts.markStarted(item);
      return item;
    });
    this.#queue._restore(items, place, repeat, !!hasEnded);
    if (current) this.#restoreCurrent(current, track);
  }

  #restoreCurrent(current: StoredCurrent, track: Track | undefined): void {
    const { extensions, selector, service, starts } = this.#core;
    const queue = this.#queue;
    const { identifier, options, isQueued, link } = current;
    const position = toNumber(options.position);
    // Under `rememberPositions` the place is saved already, and may be newer than this one.
    if (position)
      extensions.places ??= new RestoredPlace(this.#core, identifier, { position, link });

    const queued = isQueued ? queue.current : undefined;
    this.#inherited = { item: current, track, queued };
    const shown = {
      ...options,
      get position() {
        return starts.savedPlaceOf(identifier)?.position;
      },
    };
    selector.select(identifier, shown, () =>
      queued && queued === queue.current
        ? queue.play().catch(asResult)
        : service.play(identifier, { ...options, position: undefined, silenceErrors: true }),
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
    this.#timer?.controller.abort();
    this.#timer = { controller: childController(this.#core.settings.lifetime), ms };
    setBackgroundTimer(ms, this.#timer.controller.signal, () => this.#save());
  }

  #save(): void {
    this.#timer?.controller.abort();
    this.#timer = undefined;
    const [base, mine] = [this.#saved, untracked(() => this.#snapshot())];
    if (this.#record!.change((stored) => mergeSessions(base, mine, stored))) this.#saved = mine;
  }

  #snapshot(): StoredSession {
    const { api, mixer, playback } = this.#core;
    const { current: queued, index, items, repeat, _hasEnded } = this.#queue;
    const track = playback.current;
    const queue = boundQueue(
      items.map((item) => this.#storedItem(item)),
      queued ? index : index + 0.5,
    );
    const current = track ? this.#describe(track) : this.#inheritedItem();
    const isQueued =
      !!queued &&
      (track ? track === api.find(queued.identifier) : queued === this.#inherited?.queued);
    return {
      volume: mixer.volume,
      unmutedVolume: mixer.unmutedVolume,
      speed: api.speedOf(track ?? this.#inherited?.track).value,
      repeat,
      ...queue,
      hasEnded: _hasEnded || undefined,
      current: current && { ...current, isQueued },
    };
  }

  /** The listener may change a restored sound's own speed before it has loaded. */
  #inheritedItem(): Omit<StoredCurrent, 'isQueued'> | undefined {
    const item = this.#inherited?.item;
    const own = item && this.#core.speeds.ownOf(item.identifier, item.options);
    return item && { ...item, options: { ...item.options, ...own } };
  }

  #storedItem(item: Upcoming): StoredItem | undefined {
    if (!this.#storedItems.has(item))
      this.#storedItems.set(item, toStoredItem(addressOf(item.identifier), item.options));
    const stored = this.#storedItems.get(item);
    const hasUsedPosition =
      stored?.options.position !== undefined && this.#core.starts.hasStarted(item);
    return hasUsedPosition ? { ...stored, hasStarted: true } : stored;
  }

  #describe(track: Track): Omit<StoredCurrent, 'isQueued'> | undefined {
    const { starts } = this.#core;
    const { adapter, identifier, inheritedOptions, metadata } = track;
    const place = starts.placeOf(track);
    const options = { ...inheritedOptions, metadata, position: place && Math.round(place) };
    const item = toStoredItem(identifier ?? adapter?.sound.url, options);
    return item && { ...item, link: starts.linkOf(track) };
  }
}

/** For a Sound, the identifier that it was loaded by. */
function addressOf(identifier: Identifier): Identifier {
  return trackOf(identifier)?.identifier ?? identifier;
}
