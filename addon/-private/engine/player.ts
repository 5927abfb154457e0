import { clamp } from '../formats/numbers';
import { pending } from '../utils/async';
import { DEFAULT_TIMES } from './backoff';
import type { ElementPool } from './element-pool';
import { environment } from './environment';
import { releaseWhenIdle } from './idle-stream';
import { isArriving, isAtLiveEdge, liveEdge, looksLikeStation } from './live';
import { isSameInfo, NO_INFO, readInfo, withoutSource } from './media-info';
import { Pipeline, type PipelineEvent, type PipelineSetup } from './pipeline';
import { Playhead } from './playhead';
import type { Recoverable } from './recoverable';
import type { MediaRequest, OpenSource } from './source';
import { openPlain } from './sources/plain';
import { schedule } from './timers';
import type { MediaInfo, PlayerEvent, ReconnectConfig } from './types';
import { Watchdog } from './watchdog';

export interface PlayerHost extends MediaRequest {
  readonly pool: ElementPool;
  readonly openSource: OpenSource;
  /** With `false`, a drop is `ended` or `failed`. */
  readonly times: ReconnectConfig | false;
  /** The pool must not evict it. */
  readonly isCurrent: boolean;
  notify(event: PlayerEvent, error?: string): void;
}

type Status = 'paused' | 'starting' | 'playing' | 'interrupted' | 'destroyed';

/** An interrupted stream stops downloading after this long. */
const LONGEST_INTERRUPTION = 60_000;
/** Seconds of playing after which a source that is still arriving can be judged a station. */
const LONG_ENOUGH = 5;

/** Plays one URL, through as many elements as it takes. Positions are in milliseconds. */
export class Player implements Recoverable {
  /** Replaced, and never mutated. */
  info: MediaInfo = NO_INFO;
  readonly #host: PlayerHost;

  #status: Status = 'paused';
  /** Ends whatever was set going for a status. It lasts from `starting` through `playing`. */
  #scope = new AbortController();
  #progress: 'none' | 'answered' | 'ready' = 'none';
  #pipeline: Pipeline | undefined;
  #watchdog: Watchdog | undefined;

  #playhead: Playhead;
  /** A `play()` has yet to be answered with `played`. */
  #owesPlayed = false;
  #hasProvedStation = false;
  #corsRefusals = 0;
  #volume = 100;
  #gain = 1;
  #speed = 1;

  constructor(host: PlayerHost, position = 0) {
    this.#host = host;
    this.#playhead = new Playhead(position);
  }

  get position(): number {
    return this.#playhead.position(this.#pipeline);
  }

  /** Why its URL last failed, during an outage. */
  get cause(): string | undefined {
    return this.#watchdog?.cause ?? this.#pipeline?.fault?.reason;
  }

  get pipeline(): Pipeline | undefined {
    return this.#pipeline;
  }

  get signal(): AbortSignal {
    return this.#scope.signal;
  }

  get times(): ReconnectConfig {
    return this.#host.times || DEFAULT_TIMES;
  }

  get isStarting(): boolean {
    return this.#status === 'starting';
  }

  /**
   * How to ask for audio that the page may read. An element sends cookies, and must go on doing so:
   * only a host that refuses them, as one that is open to every origin does, is asked without.
   */
  get crossOrigin(): string | undefined {
    const modes = [
      'use-credentials',
      ...(this.#host.options.xhr?.withCredentials ? [] : ['anonymous']),
    ];
    return this.#host.pool.wantsReadable ? modes[this.#corsRefusals] : undefined;
  }

  get #isWanted(): boolean {
    return this.#status === 'starting' || this.#status === 'playing';
  }

  /** `undefined` until a source of unknown length has shown itself to be a station. */
  get isStation(): boolean | undefined {
    return this.#host.options.live ?? (this.#hasProvedStation || undefined);
  }

  /** Live, with nothing to rewind to. */
  get #isPlainStream(): boolean {
    return this.info.isLive && !this.info.window;
  }

  load(): void {
    if (!this.#pipeline && this.#status !== 'destroyed') this.#mount(this.open());
  }

  play(): void {
    if (this.#status === 'destroyed') return;
    if (!this.#isWanted) this.#enter('starting');
    this.#owesPlayed = true;
    this.#start();
  }

  pause(): void {
    if (this.#status === 'destroyed') return;
    this.#enter('paused');
    this.#pipeline?.pause();
    this.#rest();
  }

  stop(): void {
    this.pause();
    this.#release();
    this.#playhead = new Playhead();
  }

  seek(position: number): number {
    const { isSeekable, isLive, window } = this.info;
    if (this.#progress === 'ready' && !isSeekable) {
      // Any other seek would be ignored, or start the file over.
      if (!position && !isLive && !this.#isWanted) this.stop();
      return this.position;
    }
    const target = clamp(position, ...(window ?? [0, Infinity]));
    this.#playhead.moveTo(target, this.#pipeline);
    return target;
  }

  goLive(): void {
    const pipeline = this.#pipeline;
    const edge = pipeline?.isReady ? liveEdge(pipeline) : undefined;
    // With no mark, the next element starts at the edge.
    this.#playhead.place.mark = undefined;
    if (edge !== undefined) pipeline?.seek(edge);
    this.#refresh();
  }

  setVolume(volume: number): void {
    this.#volume = volume;
    this.#setLevels();
  }

  /** From 0 to 1, on top of the volume. */
  setGain(gain: number): void {
    this.#gain = gain;
    this.#setLevels();
  }

  setSpeed(speed: number): void {
    this.#speed = speed;
    this.#setLevels();
  }

  /** Resolves at the moment when a mirror should take over. If it recovers first, that is never. */
  whenReplaceable(): Promise<void> {
    return this.#watchdog?.whenReplaceable() ?? pending().promise;
  }

  /** Goes on with an element that another player has handed over, which already plays this audio. */
  takeOver(element: HTMLAudioElement, open: OpenSource): void {
    const crossOrigin = element.crossOrigin ?? undefined;
    this.#pipeline?.close();
    this.#playhead = new Playhead();
    this.#mount(this.open({ element, open, crossOrigin }));
  }

  destroy(): void {
    this.#enter('destroyed');
    this.#release();
  }

  notify(event: PlayerEvent, error?: string): void {
    if (this.#status !== 'destroyed') this.#host.notify(event, error);
  }

  #enter(status: Status): void {
    this.noteStation();
    this.#status = status;
    this.#watchdog = undefined;
    this.#scope.abort();
    this.#scope = new AbortController();
  }

  noteCorsRefusal(): void {
    this.#corsRefusals++;
  }

  /** A source that has played for a while, and is still coming, stays a station. */
  noteStation(): void {
    const pipeline = this.#pipeline;
    if (!pipeline?.isReady || !pipeline.isEndless) return;
    const hasPlayedLong = pipeline.seconds > LONG_ENOUGH && isArriving(pipeline);
    if (hasPlayedLong || pipeline.source.isLive)
      this.#hasProvedStation ||= looksLikeStation(pipeline);
  }

  open(setup?: Partial<PipelineSetup>): Pipeline {
    const host = this.#host;
    const isReload = this.#progress === 'ready';
    return new Pipeline({
      request: host,
      pool: host.pool,
      open: environment.fetch ? host.openSource : openPlain,
      start: this.#playhead.place,
      isReload,
      wasOnline: environment.isOnline(),
      isForPlaying: this.#isWanted,
      isUrgent: isReload && !setup,
      crossOrigin: this.crossOrigin,
      ...setup,
    });
  }

  /** Makes a pipeline the one that is heard. */
  #mount(pipeline: Pipeline): void {
    this.#pipeline = pipeline;
    pipeline.isKept = () =>
      this.#status !== 'paused' || this.#progress !== 'ready' || this.#host.isCurrent;
    pipeline.listener = (event) => this.#hear(event, pipeline);
    if (pipeline.isReady) this.#ready(pipeline);
    else this.#refresh();
  }

  #start(): void {
    const { pool } = this.#host;
    const isReady = this.#progress === 'ready';
    if (isReady && this.#pipeline && pool.isMisplaced(this.#pipeline.element)) this.#release();
    this.load();
    const pipeline = this.#pipeline;
    // While another sound has the single element, a new one only loads.
    if (!pipeline || !this.#isWanted || pool.isMisplaced(pipeline.element)) return;
    pipeline.play();
    if (!pipeline.isSilent) this.#announce();
    this.#watch();
  }

  #announce(): void {
    if (!this.#isWanted || !this.#owesPlayed) return;
    this.#status = 'playing';
    this.#owesPlayed = false;
    this.notify('played');
  }

  #watch(): void {
    // A first load is timed by whoever races it, unless it only has a damaged spot to step over.
    const isLoaded = this.#progress === 'ready' || this.#pipeline?.fault;
    if (!this.#isWanted || !isLoaded || !this.#pipeline) return;
    (this.#watchdog ??= new Watchdog(this)).check();
  }

  mayReconnect(): boolean {
    const pipeline = this.#pipeline!;
    if (this.#status === 'starting') return true;
    if (!this.#host.times) return false;
    if (!pipeline.isEndless) return true;
    this.#judgeDrop(pipeline);
    return !!this.isStation;
  }

  #judgeDrop(pipeline: Pipeline): void {
    if (pipeline.isEndless) this.#hasProvedStation ||= looksLikeStation(pipeline);
  }

  adopt(spare: Pipeline): void {
    const old = this.#pipeline!;
    this.#playhead.carryOver(old, spare);
    this.#pipeline = spare;
    // The spare is unmuted before the old element goes, which takes a moment.
    this.#setLevels();
    old.close();
    this.#mount(spare);
    if (this.#isWanted) this.#start();
  }

  /** Lets go of the element, and keeps the place. */
  #release(): void {
    const pipeline = this.#pipeline;
    if (!pipeline) return;
    this.#playhead.save(pipeline, pipeline.isEndless && this.info.isLive);
    this.#pipeline = undefined;
    pipeline.close();
    if (!this.#isWanted) this.#refresh();
  }

  /** Nothing is to be heard for now, so a stream should stop downloading. */
  #rest(): void {
    const pipeline = this.#pipeline;
    if (!pipeline || this.#progress !== 'ready' || this.#status !== 'paused') return;
    const keepsItsAudio = pipeline.isEndless && (!this.isStation || this.info.window);
    const isSpent = pipeline.isDead || pipeline.element.error || (pipeline.fault && !keepsItsAudio);
    if (isSpent || !pipeline.isReady) this.#release();
    else if (this.#isPlainStream)
      releaseWhenIdle(pipeline, this.isStation, this.#scope.signal, () => this.#release());
    this.#refresh();
  }

  end(): void {
    const pipeline = this.#pipeline;
    const isWhole = pipeline?.status === 'ended' && !pipeline.fault && !pipeline.isEndless;
    this.pause();
    if (isWhole && !pipeline.source.closesAtEnd) this.seek(0);
    else this.stop();
    this.notify('ended');
  }

  fail(error: string): void {
    this.#enter('paused');
    this.#release();
    this.notify('failed', error);
  }

  #setLevels(): void {
    const pipeline = this.#pipeline;
    const isAtEdge =
      pipeline && this.#speed !== 1 && this.isStation !== false && isAtLiveEdge(pipeline);
    pipeline?.setLevels(this.#volume * this.#gain, isAtEdge ? 1 : this.#speed);
  }

  #refresh(): void {
    const pipeline = this.#pipeline;
    const isShown = pipeline?.isReady && pipeline.element.readyState;
    const info = isShown
      ? readInfo(pipeline, this.#playhead.origin, this.isStation)
      : withoutSource(this.info, pipeline?.element);
    this.#setLevels();
    if (isSameInfo(info, this.info)) return;
    this.info = info;
    this.notify('info');
  }

  #ready(pipeline: Pipeline): void {
    const isFirst = this.#progress !== 'ready';
    this.#progress = 'ready';
    this.#refresh();
    if (isFirst) this.notify('ready');
    if (pipeline.signal.aborted) return;
    if (this.#status === 'paused' && !pipeline.setup.element) this.pause();
    else if (this.#isWanted && isFirst) this.#start();
    this.#host.pool.trim();
  }

  #changed(pipeline: Pipeline): void {
    const { fault } = pipeline;
    if (this.#progress === 'none' && (pipeline.arrivals.count || pipeline.element.readyState)) {
      this.#progress = 'answered';
      this.notify('answered');
    }
    if (pipeline.signal.aborted) return;
    const mayBeCors =
      pipeline.setup.crossOrigin && !pipeline.source.isScripted && !pipeline.isReady;
    if (mayBeCors && fault?.kind === 'error') {
      this.noteCorsRefusal();
      return this.#reopen();
    }
    const canStepOver = fault?.kind === 'damage' && pipeline.seconds && this.#isWanted;
    if (fault && this.#progress !== 'ready' && !canStepOver) return this.fail(fault.reason);
    if (fault && this.#status === 'paused' && (pipeline.isDead || !pipeline.isEndless))
      this.#release();
    // A browser gives a dropped station a length, which the Sound must not show even for a moment.
    if (fault && this.#status === 'playing') this.#judgeDrop(pipeline);
    this.#refresh();
    this.#watch();
  }

  #reopen(): void {
    this.#release();
    if (this.#isWanted) this.#start();
    else this.load();
  }

  #interrupted(pipeline: Pipeline): void {
    this.#enter('interrupted');
    // iOS does not resume an element on which a script has called pause() or load().
    schedule(LONGEST_INTERRUPTION, this.#scope.signal, () => {
      if (this.#isPlainStream) this.#release();
      else pipeline.source.pause?.();
    });
    this.notify('interrupted');
  }

  #hear(event: PipelineEvent, pipeline: Pipeline): void {
    switch (event) {
      case 'ready':
        return this.#ready(pipeline);
      case 'sounding':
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
        return pipeline.hasNoEnd && this.#isWanted ? this.#watch() : this.end();
      case 'handedOver':
        this.#enter('paused');
        this.#release();
        this.#playhead = new Playhead();
        return this.notify('ended');
      case 'evicted':
        this.#enter('paused');
        return this.#release();
    }
  }
}
