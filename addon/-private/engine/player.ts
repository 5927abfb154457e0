import type { FailureReason } from '../formats/failure-reason';
import { clamp } from '../formats/numbers';
import { withResolvers } from '../utils/async';
import { Deck, type DeckConfig } from './deck';
import { isDisposable, releaseWhenIdle } from './idle-stream';
import { isSameInfo, NO_INFO } from './media-info';
import type { Pipeline, PipelineEvent, PipelineSetup } from './pipeline';
import type { MediaInfo, PlayerEvent } from './player-types';
import type { Recoverable } from './recoverable';
import { Watchdog } from './recovery/watchdog';
import type { RetryPolicy } from './retry';
import type { OpenSource, Source } from './source';
import { setBackgroundTimer } from './timers';

export interface PlayerDelegate extends DeckConfig {
  /** The current sound's element is never evicted from the pool. */
  readonly isCurrent: boolean;
  notify(event: PlayerEvent, reason?: FailureReason): void;
}

type PlayerStatus = 'paused' | 'starting' | 'playing' | 'interrupted' | 'destroyed';

/** An interrupted stream stops downloading after this long. */
const MAX_INTERRUPTION = 60_000;

/** Plays one URL, through as many elements as it takes. Positions are in milliseconds. */
export class Player implements Recoverable {
  /** Replaced, and never mutated. */
  info: MediaInfo = NO_INFO;
  /** The first data has come, though perhaps too little to play. */
  hasResponded = false;
  readonly deck: Deck;
  readonly #delegate: PlayerDelegate;
  #status: PlayerStatus = 'paused';
  #scope: AbortController | undefined;
  #watchdog: Watchdog | undefined;

  /** `audio-played` has yet to fire for the last `play()`. */
  #isPlayPending = false;
  #mayRecord = true;

  constructor(delegate: PlayerDelegate, position = 0) {
    this.#delegate = delegate;
    this.deck = new Deck(delegate, position);
  }

  get position(): number {
    return this.deck.position;
  }

  get cause(): FailureReason | undefined {
    return this.#watchdog?.cause ?? this.pipeline?.fault?.reason;
  }

  get hasRecording(): boolean {
    return !!this.info.isRecording;
  }

  get pipeline(): Pipeline | undefined {
    return this.deck.pipeline;
  }

  get source(): Source | undefined {
    return this.pipeline?.source;
  }

  get retry(): RetryPolicy {
    return this.#delegate.retry;
  }

  /** Aborts when the status changes, but lasts from `starting` through `playing`. */
  get signal(): AbortSignal {
    return (this.#scope ??= new AbortController()).signal;
  }

  get isStarting(): boolean {
    return this.#status === 'starting';
  }

  get shouldPlay(): boolean {
    return this.#status === 'starting' || this.#status === 'playing';
  }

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
    if (!this.shouldPlay) this.#enter('starting');
    this.#isPlayPending = this.#mayRecord = true;
    this.#start();
  }

  pause(): void {
    if (this.#status === 'destroyed') return;
    this.#enter('paused');
    this.pipeline?.pause();
    this.#idle();
  }

  /** A plain file keeps its element, which an app may have connected to Web Audio. */
  stop(): void {
    this.pause();
    const { isSeekable, isLive } = this.info;
    if (this.source && !this.source.isScripted && isSeekable && !isLive) this.seek(0);
    else this.#unload();
  }

  seek(position: number): number {
    // Read afresh: `info.window` moves in steps, and may start at audio that is gone.
    const { isSeekable, isLive, window } = this.deck.read(this.info);
    if (this.deck.hasLoaded && !isSeekable) {
      // Any other seek would be ignored, or start the file over.
      if (!position && !isLive && !this.shouldPlay) this.stop();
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

  stopRecording(): void {
    this.#mayRecord = false;
    if (!this.shouldPlay) this.#forgetRecording();
  }

  whenReplaceable(mirror?: Player): Promise<void> {
    return this.#watchdog?.whenReplaceable(mirror) ?? withResolvers().promise;
  }

  takeOver(element: HTMLAudioElement, open: OpenSource): void {
    const crossOrigin = element.crossOrigin ?? undefined;
    this.deck.reset();
    this.#mount(this.open({ element, open, crossOrigin }));
  }

  destroy(): void {
    this.#enter('destroyed');
    this.#release();
  }

  // The public methods below implement `Recoverable`.

  notify(event: PlayerEvent, reason?: FailureReason): void {
    if (this.#status !== 'destroyed') this.#delegate.notify(event, reason);
  }

  open(setup: Partial<PipelineSetup>): Pipeline {
    return this.deck.open({ isForPlaying: this.shouldPlay, ...setup });
  }

  mayReconnect(pipeline: Pipeline): boolean {
    if (this.isStarting) return true;
    if (!this.retry.isEnabled) return false;
    this.deck.liveness.detectStation(pipeline);
    return !pipeline.isEndless || !!this.isStation;
  }

  adopt(spare: Pipeline): void {
    this.#mount(spare);
    if (this.shouldPlay) this.#start();
  }

  end(): void {
    const { pipeline } = this;
    const isWhole = pipeline?.status === 'ended' && !pipeline.fault && !pipeline.isEndless;
    this.pause();
    if (isWhole && !pipeline.source.closesAtEnd) this.seek(0);
    else if (!pipeline?.hasRecording) this.#unload();
    this.notify('audio-ended');
  }

  fail(reason: FailureReason): void {
    this.#watchdog?.stop();
    if (this.pipeline?.hasRecording) this.pause();
    else this.#pauseAndRelease();
    this.notify('audio-load-error', reason);
  }

  #enter(status: PlayerStatus): void {
    this.deck.liveness.detectStationIfProven(this.pipeline);
    this.#status = status;
    this.#scope?.abort();
    this.#scope = undefined;
    // A recording keeps its watchdog through a pause, and with it the backoff so far.
    if (status === 'starting' || !this.pipeline?.hasRecording) this.#unwatch();
  }

  #start(): void {
    const { pool } = this.#delegate;
    if (this.deck.hasLoaded && this.pipeline && pool.isMisplaced(this.pipeline.element))
      this.#release();
    this.load();
    const { pipeline } = this;
    // While another sound has the single element, a new one only loads.
    if (!pipeline || !this.shouldPlay || pool.isMisplaced(pipeline.element)) return this.#refresh();
    pipeline.play();
    this.#refresh();
    if (!pipeline.isSilent) this.#emitPlayed();
    this.#watch();
  }

  #emitPlayed(): void {
    if (!this.shouldPlay || !this.#isPlayPending) return;
    this.#status = 'playing';
    this.#isPlayPending = false;
    this.notify('audio-played');
  }

  /** After a pause, stops a stream's download unless it is recording. */
  #idle(): void {
    if (!this.#mayRecord) this.#forgetRecording();
    const { pipeline, isStation } = this;
    if (pipeline && this.deck.hasLoaded && this.#status === 'paused') {
      if (isDisposable(pipeline, isStation)) this.#release();
      else if (this.#isPlainStream)
        releaseWhenIdle(pipeline, isStation, this.signal, () => this.#release());
    }
    this.#refresh();
    this.#watch();
  }

  #forgetRecording(): void {
    const { pipeline } = this;
    if (pipeline?.hasRecording) this.#release();
    // A live playlist's window is the server's, so a listener who has rewound keeps their place.
    else if (pipeline?.isReady && pipeline.source.isAtLiveEdge?.()) this.goLive();
  }

  #pauseAndRelease(): void {
    this.#enter('paused');
    this.#release();
  }

  #release(): void {
    this.deck.release(this.info.isLive);
    if (this.shouldPlay) return;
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
    if (this.shouldPlay) this.#start();
  }

  #watch(): void {
    const { pipeline } = this;
    // The race times a first load. Watch one only if it has damaged audio to skip.
    if (!pipeline || !(this.deck.hasLoaded || pipeline.fault)) return;
    if (this.shouldPlay || pipeline.hasRecording) (this.#watchdog ??= new Watchdog(this)).check();
  }

  #unwatch(): void {
    this.#watchdog?.stop();
    this.#watchdog = undefined;
  }

  #refresh(): void {
    const isBuffering = this.shouldPlay && (this.pipeline?.isSilent ?? true);
    const info = { ...this.deck.read(this.info), isBuffering };
    this.deck.setLevels();
    if (isSameInfo(info, this.info)) return;
    this.info = info;
    this.notify('info-changed');
  }

  #mount(pipeline: Pipeline): void {
    this.deck.mount(pipeline);
    pipeline.isKept = () =>
      this.#status !== 'paused' || !this.deck.hasLoaded || this.#delegate.isCurrent;
    pipeline.listener = (event) => this.#onPipelineEvent(event, pipeline);
    pipeline.reopen = (open) => {
      if (pipeline === this.pipeline) this.#reopen(open);
    };
    if (pipeline.isReady) this.#ready(pipeline);
    else this.#refresh();
  }

  #onPipelineEvent(event: PipelineEvent, pipeline: Pipeline): void {
    switch (event) {
      case 'audio-ready':
        return this.#ready(pipeline);
      case 'audio-played':
        this.#refresh();
        this.#emitPlayed();
        return this.#changed(pipeline);
      case 'changed':
        return this.#changed(pipeline);
      case 'time-updated':
        return this.notify(event);
      case 'audio-blocked':
        if (this.#delegate.pool.replaceBlocked(pipeline.element, pipeline.setup))
          return this.#reopen();
        this.pause();
        return this.notify('audio-blocked');
      case 'interrupted':
        return this.#interrupted(pipeline);
      case 'resumed':
        return this.play();
      case 'audio-ended':
        return pipeline.hasNoEnd && this.shouldPlay ? this.#changed(pipeline) : this.end();
      case 'handed-over':
        this.#enter('paused');
        this.#unload();
        return this.notify('audio-ended');
      case 'evicted':
        return this.#pauseAndRelease();
    }
  }

  #ready(pipeline: Pipeline): void {
    const isFirst = !this.deck.hasLoaded;
    this.deck.hasLoaded = this.hasResponded = true;
    this.#refresh();
    if (isFirst) this.notify('audio-ready');
    if (pipeline.signal.aborted) return;
    if (this.#status === 'paused' && !pipeline.setup.element) this.pause();
    else if (this.shouldPlay && isFirst) this.#start();
    this.#delegate.pool.trim();
  }

  #changed(pipeline: Pipeline): void {
    this.hasResponded ||= !!(pipeline.progress.count || pipeline.element.readyState);
    if (pipeline.signal.aborted) return;
    const { fault } = pipeline;
    if (pipeline.mayLackCors) {
      this.deck.corsFailures++;
      return this.#reopen();
    }
    const canStepOver = fault?.kind === 'damage' && pipeline.seconds && this.shouldPlay;
    if (fault && !this.deck.hasLoaded && !canStepOver) return this.fail(fault.reason);
    if (fault && this.#status === 'paused' && (pipeline.isDead || !pipeline.isEndless))
      this.#release();
    // A browser gives a dropped station a length, which the Sound must not show even for a moment.
    if (fault && this.#status === 'playing') this.deck.liveness.detectStation(pipeline);
    this.#refresh();
    this.#watch();
  }

  #interrupted(pipeline: Pipeline): void {
    this.#enter('interrupted');
    // iOS does not resume an element on which a script has called pause() or load().
    setBackgroundTimer(MAX_INTERRUPTION, this.signal, () => {
      if (this.#isPlainStream) this.#release();
      else pipeline.source.pause?.();
    });
    this.#refresh();
    this.notify('interrupted');
  }
}
