import type BaseSound from '../../../stereo-connections/base';
import { setBackgroundTimer } from '../../engine/timers';
import type { ResolveReason } from '../../engine/types';
import type { CoreEvents } from '../../events';
import { partUrl } from '../../formats/book-parts';
import type { BookTimeline, PartPlace } from '../../formats/book-timeline';
import type { FailureReason } from '../../formats/failure-reason';
import { percentage, startWithin } from '../../formats/numbers';
import { adapterOf, type Adapter } from '../../track/adapter';
import type { Levels } from '../../track/connection';
import { EXACT } from '../../track/resume';
import { isOngoing } from '../../track/status';
import { trackOf, type Track } from '../../track/track';
import type { Fields } from '../../track/types';
import { childController, nextMicrotask, onAbort } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { tracked } from '../../utils/tracking';
import type { Book } from './book';
import { knownLengths, timelineOf } from './known-lengths';
import { NextPart } from './next-part';
import { mayPass, PartOutage } from './part-outage';
import { PartTrack, type PartOwner } from './part-track';

// Every time in this file is in milliseconds.

/** A part that takes less than this to start at a join does not count as buffering. */
const JOIN_GRACE = 500;
/** A connection that pauses at its end fires `audio-ended` within this long. */
const END_AFTER_PAUSE = 50;
/** A file of unknown length that outlasts its hint is taken to have this much left. */
const OVERRUN = 2000;

const START: PartPlace = { index: 0, offset: 0 };

/** Plays a book's parts in turn, and fires the events of one sound. */
export class BookPlayer implements PartOwner {
  /** The part at the playhead. A seek while paused leaves none, so that it requests nothing. */
  @tracked part: PartTrack | undefined;
  @tracked isBuffering = false;
  /** The connection of the current part, or else of the last. */
  lastAdapter: Adapter | undefined;
  levels: Levels = { volume: 100, chosenVolume: 100, gain: 1, speed: 1 };
  readonly sound: BaseSound;
  readonly timeline: BookTimeline;
  readonly #book: Book;
  readonly #adapter: Adapter;
  readonly #next: NextPart;
  #place: PartPlace;
  /** Set by a seek back into a part that has not loaded. `toEnd` is by the part's hint. */
  #seekBack: { position: number; toEnd: number } | undefined;
  #lastRewind: number | undefined;
  #shouldPlay = false;
  #isPrimed: boolean;
  /** The current part was requested ahead of its turn, so a failure may be out of date. */
  #wasPreloaded = false;
  #joining: AbortController | undefined;
  #outage: PartOutage | undefined;
  #isReviewDue = false;

  constructor(sound: BaseSound, book: Book) {
    const { core } = (this.#book = book);
    const adapter = (this.#adapter = adapterOf(sound));
    this.sound = sound;
    this.timeline = timelineOf(book);
    this.#place = this.#startAt(adapter.position ?? 0);
    this.#isPrimed = !!adapter.context?.isPrimed?.();
    this.#next = new NextPart(book, this);

    const onRewind = ({ track, newPosition }: CoreEvents['audio-will-rewind']): void => {
      if (track === this.#track) this.#lastRewind = newPosition;
    };
    core.events.on('audio-will-rewind', onRewind);
    onAbort(adapter.signal, () => core.events.off('audio-will-rewind', onRewind));
    core.extensions.partLengths?.watch(adapter.signal, () => batch(() => this.#takeKnownLengths()));
  }

  get index(): number {
    return this.#place.index;
  }

  get position(): number {
    return this.timeline.positionOf({ index: this.index, offset: this.#offset });
  }

  get openParts(): PartTrack[] {
    return [this.part, this.#next.part].filter((part) => !!part);
  }

  /** A part that has ended is back at 0 before it says so. */
  get #offset(): number {
    return this.part?.track.position || this.#place.offset;
  }

  get #track(): Track {
    return trackOf(this.sound)!;
  }

  open(): void {
    this.#load(this.#book.reason);
  }

  play(): void {
    this.#shouldPlay = true;
    this.#isPrimed = false;
    if (this.part) this.part.play();
    else this.#load('play');
    this.#updateBuffering();
  }

  pause(): void {
    this.#halt();
    // A part that is still on its way to a receiver would replace whatever is sent there next.
    if (this.sound.isReady && !this.part?.sound) this.#closePart();
    this.part?.track.pause();
    this.part?.prime();
    this.#adapter.trigger('pause-confirmed');
  }

  stop(): void {
    this.pause();
    if (this.sound.isReady) this.#closeParts();
  }

  /** Returns the new position. */
  seek(position: number): number {
    if (position >= this.timeline.duration) {
      this.#end();
      return 0;
    }
    const place = this.timeline.placeOf(position);
    const { part } = this;
    const isBack = place.index < this.index || (place.index === this.index && !!this.#seekBack);
    const toEnd = this.timeline.lengthOf(place.index) - place.offset;
    // A host without ranges can still start over.
    const cannotSeek = part?.track.capabilities.media?.isSeekable === false;
    if (part?.sound && part.index === place.index && !(cannotSeek && !place.offset)) {
      this.#place = place;
      part.track.seek(place.offset, 'audio-position-will-change');
      if (part === this.part) this.#place = { ...place, offset: part.track.position };
    } else {
      this.#goTo(place);
      if (isBack && position > 0) this.#seekBack = { position, toEnd };
    }
    return this.position;
  }

  prime(isPrimed: boolean): void {
    this.#isPrimed = isPrimed;
    this.part?.prime();
  }

  preload(): void {
    if (this.part) this.part.track.capabilities.preloading?.preload();
    else this.#load('preload');
  }

  setLevels(changes: Partial<Levels>): void {
    this.levels = { ...this.levels, ...changes };
    for (const part of this.openParts) part.prime();
    this.#review();
  }

  destroy(): void {
    batch(() => {
      this.#halt();
      this.#closeParts();
    });
  }

  // The public methods below implement `PartOwner`.

  isCurrent(track: Track): boolean {
    return track === this.part?.track;
  }

  isAwaited(track: Track): boolean {
    return this.isCurrent(track) && (this.#isPrimed || this.#shouldPlay);
  }

  blocked({ error }: Fields): void {
    this.#halt();
    this.#adapter.trigger('audio-blocked', { error });
  }

  loaded(part: PartTrack): void {
    this.#measure(part);
    if (part === this.part) this.#arrive(part);
    else this.#review();
  }

  failed(part: PartTrack, reason: FailureReason, hasPlayed: boolean): void {
    if (part !== this.part) return this.#next.failed();
    this.part = undefined;
    if (!this.sound.isReady || hasPlayed) return this.#fail(reason);
    // Nobody is waiting for it, and the next play tries it again.
    if (!this.#shouldPlay) return;
    if (this.#wasPreloaded) return this.#load('play');

    const { retry } = this.#book.core.settings;
    const waits = retry.isEnabled && isOngoing(this.#track.activity) && mayPass(reason);
    if (!waits) return this.#fail(reason);
    this.#outage ??= new PartOutage(retry, (last) =>
      batch(() => this.#fail({ ...last, error: `Gave up reconnecting: ${last.error}` })),
    );
    void this.#outage.failed(reason, () => batch(() => this.part || this.#load('retry')));
    this.#endJoining();
    this.#adapter.trigger('audio-reconnecting');
  }

  changed(part: PartTrack): void {
    this.#review();
    if (part !== this.part || !part.sound) return;
    this.#showConnection(part);
    this.#updateBuffering();
    if (!this.#shouldPlay || part.track.shouldPlay) return;
    if (part.track.status.name === 'interrupted') {
      this.#halt();
      return this.#adapter.trigger('interrupted');
    }
    // A receiver's own controls may have paused it, but a part also pauses just before it ends.
    setBackgroundTimer(END_AFTER_PAUSE, this.#adapter.signal, () => {
      if (part === this.part && this.#shouldPlay && !part.track.shouldPlay) this.#track.pause();
    });
  }

  report(part: PartTrack, name: string, fields: Fields): void {
    if (name === 'audio-duration-changed') return this.#measure(part);
    if (part !== this.part) return;
    switch (name) {
      case 'audio-played':
        return this.#played();
      case 'audio-ended':
        return this.#advance(part);
      case 'audio-blocked':
        return this.blocked(fields);
      case 'audio-position-changed':
        return this.#moved(part);
      case 'audio-loading':
        return this.#showLoaded(part);
      case 'audio-reconnecting':
      case 'audio-reconnected':
        return this.#adapter.trigger(name);
    }
  }

  #startAt(position: number): PartPlace {
    return this.timeline.placeOf(startWithin(position, this.timeline.duration));
  }

  #load(reason: ResolveReason): void {
    this.#wasPreloaded = false;
    this.part = new PartTrack(this.#book, this.index, this);
    this.part.open(this.#place.offset, reason);
  }

  /** Leaves the current part, unless that is the one at `place` and is still loading. */
  #goTo(place: PartPlace): void {
    const isLoading = this.part?.index === place.index && !this.part.sound;
    const next = isLoading ? undefined : this.#next.take(place.index);
    if (!isLoading) this.#closePart();
    this.#place = place;
    this.#seekBack = undefined;
    if (isLoading) return;

    this.part = next;
    this.#wasPreloaded = !!next;
    if (next?.sound) this.#arrive(next);
    else if (next) next.prime();
    else if (this.#shouldPlay || !this.sound.isReady) this.#load('play');
    this.#updateBuffering();
    this.#review();
  }

  /** The current part has loaded, and its length is known. */
  #arrive(part: PartTrack): void {
    const { track, index } = part;
    const { isReady } = this.sound;
    const length = this.timeline.lengthOf(index);
    // A rewind goes back by so much audio, so it counts from the end of the part that it enters.
    const back = this.#seekBack;
    const isRewind = !!back && back.position === this.#lastRewind;
    const offset = isRewind ? Math.max(0, length - back.toEnd) : this.#place.offset;
    this.#seekBack = undefined;
    if (offset >= length) return this.#overshoot(part);

    this.#place = { index, offset };
    // An early part is playing already, and a first one may have joined a receiver at its own place.
    if (isReady && (offset || !track.isEarly)) track.cue(offset, EXACT);
    this.#place = { index, offset: track.position };
    this.#showConnection(part);
    if (this.#shouldPlay) part.play();
    else part.prime();
    if (part !== this.part) return;
    if (isReady) this.#adapter.trigger('time-updated');
    else for (const name of ['audio-ready', 'audio-loaded']) this.#adapter.trigger(name);
    this.#showLoaded(part);
  }

  /** The part has turned out to end before the place that its hint gave. */
  #overshoot(part: PartTrack): void {
    if (this.sound.isReady) return this.#advance(part);
    // The request will seek to its start position once the book is ready, so go there now.
    const place = this.#startAt(this.#adapter.position ?? 0);
    this.#closePart();
    this.#goTo(place);
  }

  #advance({ index }: PartTrack): void {
    if (index === this.#book.parts.length - 1) return this.#end();
    this.#endJoining();
    if (this.#shouldPlay) {
      this.#joining = childController(this.#adapter.signal);
      setBackgroundTimer(JOIN_GRACE, this.#joining.signal, () => batch(() => this.#endJoining()));
    }
    this.#goTo({ index: index + 1, offset: 0 });
    this.#adapter.trigger('time-updated');
  }

  #end(): void {
    this.#halt();
    this.#closeParts();
    this.#place = START;
    this.#seekBack = undefined;
    if (this.#track.isPlaying) this.#adapter.trigger('audio-paused');
    this.#adapter.trigger('audio-ended');
  }

  #fail(reason: FailureReason): void {
    const { parts, base } = this.#book;
    const part = parts[this.index]!;
    const label = [part.title && `"${part.title}"`, partUrl(part, base)].filter(Boolean).join(', ');
    const error = `Part ${this.index + 1} of the book (${label}) would not play: ${reason.error}`;
    this.#closeParts();
    this.#halt();
    this.#adapter.trigger('audio-load-error', { ...reason, error });
  }

  #played(): void {
    this.#shouldPlay = true;
    this.#endOutage();
    this.#endJoining();
    if (this.#track.activity.name !== 'playing') this.#adapter.trigger('audio-played');
  }

  #moved(part: PartTrack): void {
    const offset = this.#offset;
    this.#place = { index: this.index, offset };
    const isEndless = part.sound?.duration === Infinity;
    if (isEndless && offset > this.timeline.lengthOf(part.index) - OVERRUN / 2)
      this.#measure(part, offset + OVERRUN);
    this.#adapter.trigger('time-updated');
    this.#review();
  }

  #measure({ index, sound }: PartTrack, length = sound?.duration): void {
    if (!length || length === Infinity || !this.timeline.correct(index, length)) return;
    const { core, name, parts, base } = this.#book;
    const url = partUrl(parts[index]!, base);
    core.extensions.partLengths?.save(name, index, url, this.timeline.lengthOf(index));
    this.#adapter.trigger('audio-duration-changed', { duration: this.timeline.duration });
    if (this.sound.isReady) this.#adapter.trigger('time-updated');
  }

  /** Fires no position, since a paused sound would save that over the other tab's place. */
  #takeKnownLengths(): void {
    const { timeline, openParts } = this;
    const corrected = knownLengths(this.#book).filter(
      (length, n) =>
        length && !openParts.some((part) => part.index === n) && timeline.correct(n, length),
    );
    if (corrected.length)
      this.#adapter.trigger('audio-duration-changed', { duration: timeline.duration });
  }

  #showConnection({ track, sound }: PartTrack): void {
    const { connectionKey, connectionName, mimeType } = sound!;
    this.lastAdapter = track.adapter;
    Object.assign(this.sound, { connectionKey, connectionName, mimeType });
  }

  #showLoaded({ index, sound }: PartTrack): void {
    const { timeline } = this;
    const offset = (timeline.lengthOf(index) * (sound?.percentLoaded ?? 0)) / 100;
    const loaded = timeline.positionOf({ index, offset });
    const percentLoaded = Math.floor(percentage(loaded, timeline.duration));
    if (percentLoaded !== this.sound.percentLoaded)
      this.#adapter.trigger('audio-loading', { percentLoaded });
  }

  #updateBuffering(): void {
    const isSilent = !this.part?.sound || !!this.part.track.capabilities.media?.isBuffering;
    const isBuffering = this.#shouldPlay && !this.#joining && isSilent;
    if (isBuffering === this.isBuffering) return;
    this.isBuffering = isBuffering;
    this.#adapter.trigger('buffering-changed');
  }

  /** Updates the next part in a microtask, since an end is several events. */
  #review(): void {
    if (this.#isReviewDue) return;
    this.#isReviewDue = true;
    nextMicrotask(() => {
      this.#isReviewDue = false;
      if (this.#adapter.signal.aborted) return;
      batch(() => this.#next.update(this.part, this.timeline.lengthOf(this.index) - this.#offset));
    });
  }

  #halt(): void {
    this.#shouldPlay = this.#isPrimed = false;
    this.#endOutage();
    this.#endJoining();
  }

  #endJoining(): void {
    this.#joining?.abort();
    this.#joining = undefined;
    this.#updateBuffering();
  }

  #endOutage(): void {
    this.#outage?.end();
    this.#outage = undefined;
  }

  #closePart(): void {
    const { part } = this;
    this.#place = { index: this.index, offset: this.#offset };
    this.part = undefined;
    part?.close();
  }

  #closeParts(): void {
    this.#next.close();
    this.#closePart();
  }
}
