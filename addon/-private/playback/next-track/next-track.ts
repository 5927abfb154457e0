import { environment } from '../../engine/environment';
import { setBackgroundTimer } from '../../engine/timers';
import type { Events } from '../../events';
import type { Extensions } from '../../loading/extensions';
import type { Registrar } from '../../loading/registrar';
import type { Settings } from '../../settings/settings';
import type { Track } from '../../track/track';
import { childController, nextMicrotask } from '../../utils/async';
import { batch } from '../../utils/emitter';
import type { LoadResult } from '../../versions/types';
import type { Mixer } from '../mixer';
import { GaplessJoin } from './gapless-join';
import { playsUntil, type Join, type TrackPair } from './join';
import { OverlappingJoin } from './overlapping-join';
import { Preloader, type Collaborators as ForPreloading, type Upcoming } from './preloader';

/** Decides what follows the current track. The queue implements it. */
export interface PlayOrder {
  /** What would be tried, in turn, if the current track ended now. */
  upcoming(): readonly Upcoming[];
  crossfade(): number;
  repeats(): boolean;
  /** Plays the next item or starts over, if the current track has ended and nothing has followed. */
  playFollowing(): Promise<LoadResult> | undefined;
}

interface Collaborators extends ForPreloading {
  events: Events;
  extensions: Extensions;
  mixer: Mixer;
  registrar: Registrar;
  settings: Settings;
}

const CHANGES = [
  'audio-position-changed',
  'connection-changed',
  'current-changed',
  'pending-changed',
  'speed-changed',
  'status-changed',
] as const;

/** Preloads the next sound, and sets up the best join to it. */
export class NextTrack {
  readonly #core: Collaborators;
  readonly #preloader: Preloader;
  #order: PlayOrder | undefined;
  #join: Join | undefined;
  #timer: AbortController | undefined;
  #stopsAtEnd = false;
  #isReviewDue = false;
  #isHandingOver = false;

  constructor(core: Collaborators) {
    const { events, mixer, registrar, settings } = (this.#core = core);
    this.#preloader = new Preloader(core, () => this.review());
    for (const name of CHANGES) events.on(name, () => this.review());
    events.on('levels-changed', () => mixer.applyLevels(this.#early));
    events.on('copies-changed', () => {
      const next = this.#preloader.ready?.track;
      if (next && registrar.hasStaleSource(next)) this.restart();
    });
    globalThis.addEventListener?.('online', () => this.restart(), { signal: settings.lifetime });
  }

  /** While true, nothing follows the current track automatically. */
  get stopsAtEnd(): boolean {
    return this.#stopsAtEnd;
  }

  set stopsAtEnd(stops: boolean) {
    this.#stopsAtEnd = stops;
    this.review();
  }

  follow(order: PlayOrder): void {
    this.#order = order;
    this.review();
  }

  playFollowing(): Promise<LoadResult> | undefined {
    return this.#order?.playFollowing();
  }

  /** The item's track, if that is already playing early. */
  earlyTrackOf(item: Upcoming): Track | undefined {
    return item === this.#preloader.ready?.item ? this.#early : undefined;
  }

  reportFailure(item: Upcoming): LoadResult | undefined {
    return this.#preloader.reportFailure(item);
  }

  /** Keeps an early track playing until `play` has settled. */
  async handOver(play: () => Promise<unknown>): Promise<void> {
    this.#isHandingOver = !!this.#early;
    try {
      await play();
    } finally {
      this.#isHandingOver = false;
      this.review();
    }
  }

  restart(): void {
    this.#preloader.reset();
    this.review();
  }

  /** Updates in a microtask, since an end is several events. */
  review(): void {
    if (this.#isReviewDue || !this.#order) return;
    this.#isReviewDue = true;
    nextMicrotask(() => {
      this.#isReviewDue = false;
      if (this.#core.settings.lifetime.aborted) return;
      if (this.#isHandingOver && this.#early) return;
      this.#preload();
      batch(() => this.#updateJoin());
    });
  }

  get #early(): Track | undefined {
    const next = this.#join?.pair.next;
    return next?.isEarly ? next : undefined;
  }

  #preload(): void {
    const { extensions, mixer, playback } = this.#core;
    const { current } = playback;
    const sound = current?.adapter?.sound;
    const left = sound && !sound.isLive ? playsUntil(current) - current.position : Infinity;
    const upcoming = extensions.route?.isRemote ? [] : this.#order!.upcoming();
    this.#preloader.update(upcoming, left / mixer.rateOf(current), this.#order!.repeats());
  }

  #updateJoin(): void {
    // iOS ignores `volume`, and would play both tracks at full level.
    const crossfade = environment.isWebKit && environment.isTouch ? 0 : this.#order!.crossfade();
    const pair = this.#pair();
    const Kind = pair && bestKind(pair, crossfade);
    if (this.#join && !this.#suits(this.#join, pair, Kind)) {
      this.#join.end();
      this.#join = undefined;
    }
    if (Kind) this.#join ??= new Kind(pair);

    this.#timer?.abort();
    const wait = this.#join?.update?.(crossfade);
    if (wait === undefined) return;
    this.#timer = childController(this.#core.settings.lifetime);
    setBackgroundTimer(wait, this.#timer.signal, () => this.review());
  }

  #suits(join: Join, wanted: TrackPair | undefined, Kind: JoinKind | undefined): boolean {
    const { current, next, start } = join.pair;
    if (current !== wanted?.current || next !== wanted.next || !join.isIntact) return false;
    // Never replace a join that is already audible.
    return next.isEarly || (start === wanted.start && join.constructor === Kind);
  }

  /** There is no pair while another play is pending. */
  #pair(): TrackPair | undefined {
    const { mixer, playback } = this.#core;
    const { current, pending } = playback;
    const { track: next, start = 0 } = this.#preloader.ready ?? {};
    if (!current?.adapter || pending || this.#stopsAtEnd) return undefined;
    if (!next?.isUsable || next === current || next.shouldPlay) return undefined;
    return { current, next, start, mixer };
  }
}

type JoinKind = new (pair: TrackPair) => Join;

function bestKind(pair: TrackPair, crossfade: number): JoinKind | undefined {
  const canOverlap = OverlappingJoin.isPossible(pair);
  if (GaplessJoin.isPossible(pair) && !(crossfade && canOverlap)) return GaplessJoin;
  return canOverlap ? OverlappingJoin : undefined;
}
