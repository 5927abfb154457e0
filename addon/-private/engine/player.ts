import { clamp } from '../formats/numbers';
import { pending } from '../utils/async';
import { Deck, type DeckHost } from './deck';
import { isSpent, releaseWhenIdle } from './idle-stream';
import { isSameInfo, NO_INFO } from './media-info';
import type { Pipeline, PipelineEvent, PipelineSetup } from './pipeline';
import type { Recoverable } from './recoverable';
import { Watchdog } from './recovery/watchdog';
import type { RetryPolicy } from './retry';
import type { OpenSource, Source } from './source';
import { schedule } from './timers';
import type { MediaInfo, PlayerEvent } from './types';

export interface PlayerHost extends DeckHost {
  /** The pool must not evict it. */
  readonly isCurrent: boolean;
  notify(event: PlayerEvent, error?: string): void;
}

type Status = 'paused' | 'starting' | 'playing' | 'interrupted' | 'destroyed';

/** An interrupted stream stops downloading after this long. */
const LONGEST_INTERRUPTION = 60_000;

/** Plays one URL, through as many elements as it takes. Positions are in milliseconds. */
export class Player implements Recoverable {
  /** Replaced, and never mutated. */
  info: MediaInfo = NO_INFO;
  readonly deck: Deck;
  readonly #host: PlayerHost;
  #status: Status = 'paused';
  #scope: AbortController | undefined;
  #watchdog: Watchdog | undefined;
  #hasAnswered = false;
  /** A `play()` has yet to be answered with `played`. */
  #owesPlayed = false;
  #mayRecord = true;

  constructor(host: PlayerHost, position = 0) {
    this.#host = host;
    this.deck = new Deck(host, position);
  }

  get position(): number {
    return this.deck.position;
  }

  /** Why its URL last failed, during an outage. */
  get cause(): string | undefined {
    return this.#watchdog?.cause ?? this.pipeline?.fault?.reason;
  }

  get pipeline(): Pipeline | undefined {
    return this.deck.pipeline;
  }

  get source(): Source | undefined {
    return this.pipeline?.source;
  }

  get retry(): RetryPolicy {
    return this.#host.retry;
  }

  /** Aborts when the status changes, but lasts from `starting` through `playing`. */
  get signal(): AbortSignal {
    return (this.#scope ??= new AbortController()).signal;
  }

  get isStarting(): boolean {
    return this.#status === 'starting';
  }

  get isWanted(): boolean {
    return this.#status === 'starting' || this.#status === 'playing';
  }

  /** `undefined` until a source of unknown length has shown itself to be a station. */
  get isStation(): boolean | undefined {
    return this.deck.liveness.isStation;
  }

  /** Live, with nothing to rewind to. */
  get #isPlainStream(): boolean {
    return this.info.isLive && !this.info.window;
  }

  load(open?: OpenSource): void {
    if (this.pipeline || this.#status === 'destroyed') return;
    this.#mount(this.open({ isUrgent: this.deck.hasLoaded, ...(open && { open }) }));
  }

  play(): void {
    if (this.#status === 'destroyed') return;
    if (!this.isWanted) this.#enter('starting');
    this.#owesPlayed = this.#mayRecord = true;
    this.#start();
  }

  pause(): void {
    if (this.#status === 'destroyed') return;
    this.#enter('paused');
    this.pipeline?.pause();
    this.#rest();
  }

  /** A file that the element reads by itself keeps that element, which an app may have wired up. */
  stop(): void {
    this.pause();
    const { isSeekable, isLive } = this.info;
    if (this.source && !this.source.isScripted && isSeekable && !isLive) this.seek(0);
    else this.#unload();
  }

  seek(position: number): number {
    // The window that is shown moves in steps, and may begin with audio that has gone.
    const { isSeekable, isLive, window } = this.deck.read(this.info);
    if (this.deck.hasLoaded && !isSeekable) {
      // Any other seek would be ignored, or start the file over.
      if (!position && !isLive && !this.isWanted) this.stop();
      return this.position;
    }
    const target = clamp(position, ...(window ?? [0, Infinity]));
    this.deck.seek(target);
    this.#refresh();
    return target;
  }

  goLive(): void {
    this.deck.goLive();
    this.#refresh();
  }

  setVolume(volume: number): void {
    this.deck.setLevels({ volume });
  }

  /** From 0 to 1, on top of the volume. */
  setGain(gain: number): void {
    this.deck.setLevels({ gain });
  }

  setSpeed(speed: number): void {
    this.deck.setLevels({ speed });
  }

  /** A station records nothing while it is not playing, and its next play starts live. */
  stopRecording(): void {
    this.#mayRecord = false;
    if (!this.isWanted) this.#forgetRecording();
  }

  /**
   * Resolves at the moment when a mirror should take over. If it recovers first, that is never.
   * A recording is played out first, and a paused `mirror` that records is cued to where it ends.
   */
  whenReplaceable(mirror?: Player): Promise<void> {
    return this.#watchdog?.whenReplaceable(mirror) ?? pending().promise;
  }

  /** Goes on with an element that another player has handed over, which already plays this audio. */
  takeOver(element: HTMLAudioElement, open: OpenSource): void {
    const crossOrigin = element.crossOrigin ?? undefined;
    this.deck.reset();
    this.#mount(this.open({ element, open, crossOrigin }));
  }

  destroy(): void {
    this.#enter('destroyed');
    this.#release();
  }

  // What recovery does to a player: see `Recoverable`.

  notify(event: PlayerEvent, error?: string): void {
    if (this.#status !== 'destroyed') this.#host.notify(event, error);
  }

  open(setup: Partial<PipelineSetup>): Pipeline {
    return this.deck.open({ isForPlaying: this.isWanted, ...setup });
  }

  mayReconnect(pipeline: Pipeline): boolean {
    if (this.isStarting) return true;
    if (!this.retry.isEnabled) return false;
    this.deck.liveness.judge(pipeline);
    return !pipeline.isEndless || !!this.isStation;
  }

  adopt(spare: Pipeline): void {
    this.deck.swap(spare);
    this.#mount(spare);
    if (this.isWanted) this.#start();
  }

  end(): void {
    const { pipeline } = this;
    const isWhole = pipeline?.status === 'ended' && !pipeline.fault && !pipeline.isEndless;
    this.pause();
    if (isWhole && !pipeline.source.closesAtEnd) this.seek(0);
    else if (!pipeline?.hasRecording) this.#unload();
    this.notify('ended');
  }

  fail(error: string): void {
    this.#watchdog?.stop();
    if (this.pipeline?.hasRecording) this.pause();
    else this.#halt();
    this.notify('failed', error);
  }

  #enter(status: Status): void {
    this.deck.liveness.judgeSoFar(this.pipeline);
    this.#status = status;
    this.#scope?.abort();
    this.#scope = undefined;
    // A recording is looked after through a pause, at the pace that its outage has reached.
    if (status === 'starting' || !this.pipeline?.hasRecording) this.#unwatch();
  }

  #start(): void {
    const { pool } = this.#host;
    if (this.deck.hasLoaded && this.pipeline && pool.isMisplaced(this.pipeline.element))
      this.#release();
    this.load();
    const { pipeline } = this;
    // While another sound has the single element, a new one only loads.
    if (!pipeline || !this.isWanted || pool.isMisplaced(pipeline.element)) return this.#refresh();
    pipeline.play();
    this.#refresh();
    if (!pipeline.isSilent) this.#announce();
    this.#watch();
  }

  #announce(): void {
    if (!this.isWanted || !this.#owesPlayed) return;
    this.#status = 'playing';
    this.#owesPlayed = false;
    this.notify('played');
  }

  /** Nothing is to be heard for now, so a stream should stop downloading. */
  #rest(): void {
    if (!this.#mayRecord) this.#forgetRecording();
    const { pipeline, isStation } = this;
    if (pipeline && this.deck.hasLoaded && this.#status === 'paused') {
      if (isSpent(pipeline, isStation)) this.#release();
      else if (this.#isPlainStream)
        releaseWhenIdle(pipeline, isStation, this.signal, () => this.#release());
    }
    this.#refresh();
    this.#watch();
  }

  #forgetRecording(): void {
    const { pipeline } = this;
    if (pipeline?.hasRecording) this.#release();
    // The window of a live playlist is the server's, so a listener who has rewound keeps their place.
    else if (pipeline?.isReady && pipeline.source.isAtLiveEdge?.()) this.goLive();
  }

  #halt(): void {
    this.#enter('paused');
    this.#release();
  }

  /** Lets go of the element, and keeps the place. */
  #release(): void {
    this.deck.release(this.info.isLive);
    if (this.isWanted) return;
    this.#unwatch();
    this.#refresh();
  }

  #unload(): void {
    this.#release();
    this.deck.reset();
  }

  #reopen(open?: OpenSource): void {
    this.#release();
    this.load(open);
    if (this.isWanted) this.#start();
  }

  #watch(): void {
    const { pipeline } = this;
    // A first load is timed by whoever races it, unless it only has a damaged spot to step over.
    if (!pipeline || !(this.deck.hasLoaded || pipeline.fault)) return;
    if (this.isWanted || pipeline.hasRecording) (this.#watchdog ??= new Watchdog(this)).check();
  }

  #unwatch(): void {
    this.#watchdog?.stop();
    this.#watchdog = undefined;
  }

  #refresh(): void {
    const isBuffering = this.isWanted && (this.pipeline?.isSilent ?? true);
    const info = { ...this.deck.read(this.info), isBuffering };
    this.deck.setLevels();
    if (isSameInfo(info, this.info)) return;
    this.info = info;
    this.notify('info');
  }

  /** Makes a pipeline the one that is heard. */
  #mount(pipeline: Pipeline): void {
    this.deck.pipeline = pipeline;
    pipeline.isKept = () =>
      this.#status !== 'paused' || !this.deck.hasLoaded || this.#host.isCurrent;
    pipeline.listener = (event) => this.#hear(event, pipeline);
    pipeline.reopen = (open) => {
      if (pipeline === this.pipeline) this.#reopen(open);
    };
    if (pipeline.isReady) this.#ready(pipeline);
    else this.#refresh();
  }

  #hear(event: PipelineEvent, pipeline: Pipeline): void {
    switch (event) {
      case 'ready':
        return this.#ready(pipeline);
      case 'sounding':
        this.#refresh();
        this.#announce();
        return this.#changed(pipeline);
      case 'changed':
        return this.#changed(pipeline);
      case 'time':
        return this.notify('time');
      case 'refused':
        if (this.#host.pool.replaceRefused(pipeline.element, pipeline.setup)) return this.#reopen();
        this.pause();
        return this.notify('blocked');
      case 'interrupted':
        return this.#interrupted(pipeline);
      case 'resumed':
        return this.play();
      case 'ended':
        return pipeline.hasNoEnd && this.isWanted ? this.#changed(pipeline) : this.end();
      case 'handedOver':
        this.#enter('paused');
        this.#unload();
        return this.notify('ended');
      case 'evicted':
        return this.#halt();
    }
  }

  #ready(pipeline: Pipeline): void {
    const isFirst = !this.deck.hasLoaded;
    this.deck.hasLoaded = this.#hasAnswered = true;
    this.#refresh();
    if (isFirst) this.notify('ready');
    if (pipeline.signal.aborted) return;
    if (this.#status === 'paused' && !pipeline.setup.element) this.pause();
    else if (this.isWanted && isFirst) this.#start();
    this.#host.pool.trim();
  }

  #changed(pipeline: Pipeline): void {
    if (!this.#hasAnswered && (pipeline.arrivals.count || pipeline.element.readyState)) {
      this.#hasAnswered = true;
      this.notify('answered');
    }
    if (pipeline.signal.aborted) return;
    const { fault } = pipeline;
    if (pipeline.mayLackCors) {
      this.deck.corsRefusals++;
      return this.#reopen();
    }
    const canStepOver = fault?.kind === 'damage' && pipeline.seconds && this.isWanted;
    if (fault && !this.deck.hasLoaded && !canStepOver) return this.fail(fault.reason);
    if (fault && this.#status === 'paused' && (pipeline.isDead || !pipeline.isEndless))
      this.#release();
    // A browser gives a dropped station a length, which the Sound must not show even for a moment.
    if (fault && this.#status === 'playing') this.deck.liveness.judge(pipeline);
    this.#refresh();
    this.#watch();
  }

  #interrupted(pipeline: Pipeline): void {
    this.#enter('interrupted');
    // iOS does not resume an element on which a script has called pause() or load().
    schedule(LONGEST_INTERRUPTION, this.signal, () => {
      if (this.#isPlainStream) this.#release();
      else pipeline.source.pause?.();
    });
    this.#refresh();
    this.notify('interrupted');
  }
}
