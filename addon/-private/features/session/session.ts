import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import { setBackgroundTimer } from '../../engine/timers';
import type { CoreEvents } from '../../events';
import type { Identifier } from '../../formats/identifier';
import { toNumber } from '../../formats/numbers';
import { isSame, mergeSessions } from '../../formats/session-merge';
import {
  boundQueue,
  NO_SESSION,
  readSession,
  toLength,
  withMarks,
  writeSession,
  type StoredCurrent,
  type StoredItem,
  type StoredSession,
} from '../../formats/session-record';
import type { Upcoming } from '../../playback/next-track/preloader';
import { asResult } from '../../track/failure';
import { trackOf, type Track } from '../../track/track';
import { childController } from '../../utils/async';
import { onLeaving } from '../../utils/leaving';
import {
  eraseRecord,
  SharedRecord,
  type ClearTimes,
  type RecordFormat,
} from '../../utils/shared-record';
import { untracked } from '../../utils/tracking';
import type { LoadResult } from '../../versions/types';
import { LongLists } from './long-lists';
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
  | 'speech'
  | 'speeds'
  | 'starts'
  | 'unloaded'
>;

/** What is saved as the current item, in place of a track. */
interface Inherited {
  item: Omit<StoredCurrent, 'isQueued'>;
  /** Has the item's speed under `api: 6`. */
  track: Track | undefined;
  queued: Upcoming | undefined;
  /** It is selected only for as long as it is next in the queue. */
  isNext?: boolean;
}

export interface SavedQueue {
  readonly items: readonly Upcoming[];
  readonly index: number;
  readonly current: Upcoming | undefined;
  readonly repeat: string;
  readonly _hasEnded: boolean;
  play(): Promise<LoadResult>;
  _albumIndexOf(item: Upcoming): number | undefined;
  _setAlbumIndex(item: Upcoming, index: number | undefined): void;
  _restore(items: Upcoming[], place: number, repeat: unknown, hasEnded: boolean): void;
}

const FORMAT: RecordFormat<StoredSession> = {
  key: 'ember-stereo:session',
  read: readSession,
  write: writeSession,
};
/** A fade or a drag makes many changes, which are saved as one. */
const SOON = 250;
const WHILE_PLAYING = 5000;

const CHANGES = [
  'audio-ended',
  'audio-metadata-changed',
  'audio-paused',
  'current-changed',
  'dismissal-changed',
  'levels-changed',
  'queue-changed',
  'seeking',
  'speech-changed',
  'unloaded-changed',
] as const;

/** Under `rememberSession`, brings back the listener's settings, the queue and what was current. */
export class Session {
  /** Restoring is synchronous at start-up, so any call by the app comes after it. */
  readonly restored = Promise.resolve();
  readonly #core: Collaborators;
  readonly #queue: SavedQueue;
  readonly #clears: ClearTimes;
  readonly #storedItems = new WeakMap<Upcoming, StoredItem | undefined>();
  readonly #lists = new LongLists();
  #record: SharedRecord<StoredSession> | undefined;
  /** This tab's own state when it last saved. Only what has changed since is saved next. */
  #saved = NO_SESSION;
  /** The item that was restored, dismissed or changed before its load, until a track takes over. */
  #inherited: Inherited | undefined;
  #restoredPlace: RestoredPlace | undefined;
  #lastCurrent: Track | undefined;
  /** Set while a change has yet to be saved. */
  #timer: { controller: AbortController; ms: number } | undefined;

  constructor(core: Collaborators, queue: SavedQueue, clears: ClearTimes) {
    this.#core = core;
    this.#queue = queue;
    this.#clears = clears;
    core.events.on('configured', () => {
      // The `hifi` service configures a second time, which sets the levels to its defaults.
      if (this.#record) this.#restoreLevels(this.#record.state);
      else if (core.settings.config.rememberSession && environment.isBrowser) this.#start();
    });
  }

  /** Call once the queue is empty. The settings go back to those of a first visit. */
  forget(): void {
    if (!this.#record) return;
    const { initialVolume = 100, defaultPlaybackSpeed = 1 } = this.#core.settings.config;
    this.#restoreLevels({ volume: toNumber(initialVolume), speed: toNumber(defaultPlaybackSpeed) });
    this.#restoreSpeech(NO_SESSION);
    this.#restoredPlace?.forget();
    this.#inherited = this.#lastCurrent = undefined;
    this.#saved = this.#snapshot();
    this.#lists.forget();
    this.#record.forget();
    if (this.#record.state) this.#lists.prune(this.#record.state);
  }

  erase(clearedAt: number): void {
    this.#lists.prune(NO_SESSION);
    eraseRecord(FORMAT, clearedAt);
  }

  #start(): void {
    const { events, playback, selector, settings } = this.#core;
    this.#record = new SharedRecord(FORMAT, settings.lifetime, this.#clears, (state) => {
      if (state) this.#lists.fill(state);
    });
    const { state } = this.#record;
    untracked(() => {
      if (state) this.#restore(state);
      this.#saved = this.#snapshot();
    });

    events.on('current-changed', ({ track }) => this.#currentChanged(track));
    events.on('dismissal-changed', () => {
      if (!selector.isDismissed) this.#inherited = undefined;
    });
    events.on('unloaded-changed', (change) => this.#unloadedChanged(change));
    events.on('audio-played', ({ track }) => {
      if (track === playback.current) this.#inherited = undefined;
    });
    events.on('queue-changed', () => {
      const { isNext, item } = this.#inherited ?? {};
      if (isNext && !this.#isNext(item?.identifier)) this.#inherited = undefined;
    });
    for (const name of CHANGES) events.on(name, () => this.#saveIn(SOON));
    events.on('audio-position-changed', ({ track }) =>
      this.#saveIn(track.isPlaying ? WHILE_PLAYING : SOON),
    );
    const saveNow = (): void => void ((this.#timer ?? playback.current?.isPlaying) && this.#save());
    onLeaving(settings.lifetime, saveNow);
    events.on('closing', saveNow);
  }

  #currentChanged(track: Track | undefined): void {
    const { api, selector } = this.#core;
    const dismissed = !track && selector.isDismissed ? this.#lastCurrent : undefined;
    const item = dismissed && this.#describe(dismissed);
    this.#inherited = item && { item, track: dismissed, queued: this.#queuedAs(dismissed) };
    this.#lastCurrent = track;
    // Under `api: 6` each sound has its own speed, so save it even if it equals the last.
    if (track && api.hasLastingSounds) this.#saved = { ...this.#saved, speed: undefined };
  }

  /** The selection is saved once the listener has changed it, though it has never been current. */
  #unloadedChanged({ identifier, place }: CoreEvents['unloaded-changed']): void {
    const { cache, selector } = this.#core;
    const { selection } = selector;
    const isChanged = (other: Identifier): boolean => cache.records.isSameAudio(other, identifier);
    if (
      !isChanged(this.#inherited?.item.identifier) &&
      selection &&
      isChanged(selection.identifier)
    )
      this.#inherit(selection);

    const inherited = this.#inherited;
    if (!place || !inherited || !isChanged(inherited.item.identifier)) return;
    const { item } = inherited;
    const options = { ...item.options, position: place.position };
    inherited.item = { ...item, options, link: place.link, updatedAt: Date.now() };
  }

  #inherit({ identifier, options }: Upcoming): void {
    const { api, cache, unloaded } = this.#core;
    const item = this.#lists.toStoredItem(addressOf(identifier), options);
    if (!item) return;
    const { current } = this.#queue;
    const track = api.provide(identifier);
    const duration = toLength(track?.adapter?.sound.duration || unloaded.durationOf(identifier));
    const queued = cache.records.isSameAudio(current?.identifier, identifier) ? current : undefined;
    const isNext = !queued && this.#isNext(identifier);
    this.#inherited = { item: { ...item, duration }, track, queued, isNext };
  }

  /** Whether Up Next would select this audio by itself. */
  #isNext(identifier: Identifier): boolean {
    const { cache, selector } = this.#core;
    return cache.records.isSameAudio(selector.fallback?.()?.identifier, identifier);
  }

  #restore(session: StoredSession): void {
    const { repeat, place, hasEnded, current, isDismissed } = session;
    const { api, selector, speeds, starts } = this.#core;
    const track = current && api.provide(current.identifier);
    this.#restoreLevels(session, track);
    this.#restoreSpeech(session);
    const items = session.items.map((stored, index) => {
      const { identifier, hasStarted, albumIndex } = stored;
      const item = { identifier, options: this.#lists.optionsOf(stored) };
      if (hasStarted || index === place) starts.markStarted(item);
      this.#queue._setAlbumIndex(item, albumIndex);
      return item;
    });
    this.#queue._restore(items, place, repeat, !!hasEnded);
    selector.setDismissed(!!isDismissed);
    if (!current) return;
    const queued = current.isQueued ? this.#queue.current : undefined;
    this.#restorePlace(current);
    const isNext = !queued && this.#isNext(current.identifier);
    this.#inherited = { item: current, track, queued, isNext };
    if (isDismissed) return;
    if (isNext) speeds.restoreSelected(current.options);
    else this.#select({ ...current, options: this.#lists.optionsOf(current) }, queued);
  }

  #restorePlace({ identifier, options, link, updatedAt = 0, duration }: StoredCurrent): void {
    const { cache, extensions } = this.#core;
    for (const key of cache.records.keysOf(identifier)) cache.records.update(key, { duration });
    const position = toNumber(options.position);
    // Under `rememberPositions` the place is saved already, and may be newer than this one.
    if (!position || extensions.places) return;
    const place = { position, link, updatedAt };
    extensions.places = this.#restoredPlace = new RestoredPlace(this.#core, identifier, place);
  }

  #select({ identifier, options }: StoredCurrent, queued: Upcoming | undefined): void {
    const { selector, service, starts } = this.#core;
    const queue = this.#queue;
    const shown = {
      ...options,
      get position() {
        return options.remember === false ? undefined : starts.savedPlaceOf(identifier)?.position;
      },
    };
    selector.select(identifier, shown, () =>
      queued && queued === queue.current
        ? queue.play().catch(asResult)
        : service.play(identifier, { ...options, position: undefined, silenceErrors: true }),
    );
  }

  #restoreLevels(session: Partial<StoredSession> | undefined, track?: Track): void {
    const { mixer } = this.#core;
    mixer.setVolume(session?.unmutedVolume);
    mixer.setVolume(session?.volume);
    mixer.setSpeed(this.#speedOwner(track), session?.speed);
  }

  #restoreSpeech({ trimSilence, evenLoudness }: StoredSession): void {
    this.#core.speech.set('trimSilence', !!trimSilence);
    this.#core.speech.set('evenLoudness', !!evenLoudness);
  }

  /** Under `api: 5` the session's speed is the shared one, and never a sound's own. */
  #speedOwner(track: Track | undefined): Track | undefined {
    return this.#core.api.hasLastingSounds ? track : undefined;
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
    if (isSame(base, mine)) return;
    const edit = (stored: StoredSession): StoredSession => {
      const merged = mergeSessions(base, mine, stored);
      // Prune first, so that the record has the room.
      this.#lists.prune(merged);
      return merged;
    };
    if (this.#record!.change(edit)) this.#saved = mine;
  }

  #snapshot(): StoredSession {
    const { api, cache, mixer, playback, selector, speech } = this.#core;
    const { current: queued, index, items, repeat, _hasEnded } = this.#queue;
    // A selection that has failed, or is next, is shown while another track is still current.
    const isInheritedShown = cache.records.isSameAudio(
      this.#inherited?.item.identifier,
      selector.selection?.identifier,
    );
    const track = isInheritedShown ? undefined : playback.current;
    const queue = boundQueue(
      items.map((item) => this.#storedItem(item)),
      queued ? index : index + 0.5,
    );
    const current = track ? this.#describe(track) : this.#inheritedItem();
    const isQueued =
      !!queued && queued === (track ? this.#queuedAs(track) : this.#inherited?.queued);
    return {
      volume: mixer.volume,
      unmutedVolume: mixer.unmutedVolume,
      speed: api.speedOf(this.#speedOwner(track ?? this.#inherited?.track)).value,
      trimSilence: speech.trimSilence || undefined,
      evenLoudness: speech.evenLoudness || undefined,
      repeat,
      ...queue,
      hasEnded: _hasEnded || undefined,
      current: current && { ...current, isQueued },
      isDismissed: selector.isDismissed || undefined,
    };
  }

  /** The queue's current item, if it is this track. */
  #queuedAs(track: Track): Upcoming | undefined {
    const { current } = this.#queue;
    return current && this.#core.api.find(current.identifier) === track ? current : undefined;
  }

  /** The listener may change a restored sound's own speed before it has loaded. */
  #inheritedItem(): Omit<StoredCurrent, 'isQueued'> | undefined {
    const item = this.#inherited?.item;
    const own = item && this.#core.speeds.ownOf(item.identifier, item.options);
    return item && { ...item, options: { ...item.options, ...own } };
  }

  #storedItem(item: Upcoming): StoredItem | undefined {
    if (!this.#storedItems.has(item))
      this.#storedItems.set(
        item,
        this.#lists.toStoredItem(addressOf(item.identifier), item.options),
      );
    const stored = this.#storedItems.get(item);
    const hasUsedPosition =
      stored?.options.position !== undefined && this.#core.starts.hasStarted(item);
    return stored && withMarks(stored, hasUsedPosition, this.#queue._albumIndexOf(item));
  }

  #describe(track: Track): Omit<StoredCurrent, 'isQueued'> | undefined {
    const { starts } = this.#core;
    const { adapter, identifier, inheritedOptions, metadata } = track;
    const place = track.options.remember === false ? undefined : starts.placeOf(track);
    const options = { ...inheritedOptions, metadata, position: place && Math.round(place) };
    const item = this.#lists.toStoredItem(identifier ?? adapter?.sound.url, options);
    const duration = adapter?.sound.isLive ? undefined : toLength(adapter?.sound.duration);
    return item && { ...item, link: starts.linkOf(track), updatedAt: this.#timeOf(item), duration };
  }

  /** A place that has not moved keeps its time, or every save would count as a change to it. */
  #timeOf({ identifier, options }: StoredItem): number | undefined {
    const last = this.#saved.current;
    const hasMoved =
      !isSame(identifier, last?.identifier) || options.position !== last?.options.position;
    return hasMoved ? Date.now() : last?.updatedAt;
  }
}

/** For a Sound, the identifier that it was loaded by. */
function addressOf(identifier: Identifier): Identifier {
  return trackOf(identifier)?.identifier ?? identifier;
}
