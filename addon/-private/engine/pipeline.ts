import { reasonOf, type FailureReason } from '../formats/failure-reason';
import { originOf } from '../formats/url-key';
import { ignore } from '../utils/async';
import { BufferGauge } from './buffer-gauge';
import { isNotAllowed, type ElementOptions, type ElementPool, type Holder } from './element-pool';
import { environment } from './environment';
import { GStreamerQuirks } from './gstreamer/quirks';
import { whenFileOrStationIsKnown, whenLengthIsKnown } from './length-wait';
import {
  BLOB_REFUSED,
  HAVE_ENOUGH_DATA,
  HAVE_METADATA,
  MEDIA_ERR_DECODE,
  MEDIA_ERR_NETWORK,
  onBlobRefused,
  reasonFor,
} from './media-element';
import { ProgressMonitor } from './progress-monitor';
import { ENDED, unsupported } from './reasons';
import { renewForRetry } from './renewal';
import type { RetryPolicy } from './retry';
import type {
  MediaRequest,
  OpenSource,
  Source,
  SourceContext,
  SourceDetails,
  StartPoint,
} from './source';
import { runDueTimers } from './timers';

export type PipelineEvent =
  | 'audio-ready'
  | 'audio-played'
  | 'audio-blocked'
  | 'audio-ended'
  | 'time-updated'
  /** The system paused or played the element. */
  | 'interrupted'
  | 'resumed'
  | 'handed-over'
  | 'evicted'
  /** The buffer, the duration or the fault may have changed. */
  | 'changed';

export interface PipelineSetup extends ElementOptions {
  request: MediaRequest;
  pool: ElementPool;
  retry: RetryPolicy;
  open: OpenSource;
  start: StartPoint;
  isReload: boolean;
  /** False for a URL that has played with the browser offline, and so needs no network. */
  wasOnline: boolean;
  isSpare?: boolean;
}

export interface Fault {
  /** After a `cut`, what is buffered still plays. After the others, nothing does. */
  kind: 'cut' | 'error' | 'damage';
  reason: FailureReason;
}

/** Milliseconds after which a seek over a pause counts as a stall. */
const TRIM_TIMEOUT = 1000;

/** One media element and its source, loaded once. A player goes through as many as it needs. */
export class Pipeline implements Holder, SourceContext {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  readonly environment = environment;
  readonly progress = new ProgressMonitor(environment.now());
  readonly setup: PipelineSetup;
  readonly request: MediaRequest;
  readonly isReload: boolean;
  readonly element: HTMLAudioElement;
  readonly gauge: BufferGauge;
  readonly gstreamer: GStreamerQuirks | undefined;
  source: Source = {};
  details: SourceDetails = {};
  start: StartPoint;
  status: 'paused' | 'starting' | 'playing' | 'waiting' | 'ended' = 'paused';
  fault: Fault | undefined;
  isReady = false;
  /** For a station: the wall-clock second at which its time 0 was on the air. */
  onAirAt = 0;
  /** The duration at `loadedmetadata`, which a browser may later correct. */
  statedDuration = NaN;
  isKept = (): boolean => true;
  listener: (event: PipelineEvent) => void = ignore;
  /** The player replaces this when it mounts the pipeline. */
  reopen: SourceContext['reopen'] = () => this.fail(unsupported());
  #volume: number | undefined;
  #awaitsLength = false;
  #trimsUntil = 0;

  constructor(setup: PipelineSetup) {
    this.setup = setup;
    this.request = setup.request;
    this.isReload = setup.isReload;
    this.start = setup.start;
    const element = (this.element = setup.pool.take(this, setup));
    this.gauge = new BufferGauge(element);
    if (environment.usesGStreamer)
      this.gstreamer = new GStreamerQuirks(element, this.signal, () => this.#mute());
    element.preload = 'auto';
    if (!setup.element) element.crossOrigin = setup.crossOrigin ?? null;
    for (const [name, handler] of Object.entries(this.#handlers())) this.listen(name, handler);
    onBlobRefused(element, this.signal, () => {
      if (!this.isReady) this.fail(BLOB_REFUSED);
    });
    this.#open().catch((error) => this.fail(reasonOf(error)));
  }

  get retry(): RetryPolicy {
    return this.setup.retry;
  }

  /** WebKit can claim to have all of a file that is still coming. */
  get hasWholeFile(): boolean {
    return this.isReady && !this.isEndless && !environment.isWebKit && this.gauge.reachesEnd;
  }

  get socketHost(): string | undefined {
    const isBetweenSegments = this.isReady && this.source.isSegmented;
    return this.hasWholeFile || isBetweenSegments ? undefined : originOf(this.request.url);
  }

  get isEndless(): boolean {
    return !this.source.isSegmented && (this.gauge.isEndless || !!this.request.options.live);
  }

  /** `ended` means a drop here. WebKit fires it when a live playlist's buffer runs out. */
  get hasNoEnd(): boolean {
    return this.isEndless || !!this.source.isLive;
  }

  get isDead(): boolean {
    return !!this.fault && this.fault.kind !== 'cut';
  }

  /** Whether it holds a station's past audio, which no new request could fetch. */
  get hasRecording(): boolean {
    return this.isReady && !this.isDead && this.source.recordedAhead !== undefined;
  }

  /** A CORS load has failed. The element does not say whether CORS was the cause. */
  get mayLackCors(): boolean {
    const hasAskedForCors = !!this.setup.crossOrigin && !this.source.isScripted;
    return hasAskedForCors && !this.isReady && this.fault?.kind === 'error';
  }

  /** The audio is cross-origin without CORS, so Web Audio would get silence. */
  get isOpaque(): boolean {
    const isOwn = originOf(this.request.url) === originOf(environment.baseUrl() ?? '');
    const isRemote = /^https?:/.test(this.element.src) && !isOwn;
    return isRemote && !this.setup.crossOrigin;
  }

  get isPaused(): boolean {
    return this.element.paused || !!this.gstreamer?.isWarmingUp;
  }

  get isStarting(): boolean {
    return this.status === 'starting';
  }

  get isTrimming(): boolean {
    return environment.now() < this.#trimsUntil;
  }

  get isSilent(): boolean {
    return this.status !== 'playing' || this.isDead || (this.element.seeking && !this.isTrimming);
  }

  /** The current time. Before the start or after a failure, the time to resume from. */
  get seconds(): number {
    if (!this.isReady || this.isDead) return this.start.seconds;
    return this.gstreamer?.seconds ?? this.element.currentTime;
  }

  place(seconds = this.seconds): StartPoint {
    return this.isReady && !this.isDead
      ? { seconds, mark: this.source.mark?.(seconds) }
      : this.start;
  }

  listen(name: string, handler: () => void): void {
    this.element.addEventListener(name, handler, { signal: this.signal });
  }

  play(): void {
    const { element } = this;
    if (this.signal.aborted) return;
    if (this.status === 'paused') this.status = 'starting';
    this.setup.pool.touch(element);
    if (element.paused) this.progress.restart(environment.now());
    else if (this.isReady && this.gauge.canPlay) this.status = 'playing';
    this.source.play?.();
    this.gstreamer?.endWarmUp();
    // An element that has ended would start over.
    if (this.status === 'ended') return;
    element.play().catch((error) => {
      if (!isNotAllowed(error) || this.status === 'paused') return;
      this.status = 'paused';
      this.#emit('audio-blocked');
    });
  }

  pause(): void {
    this.status = 'paused';
    this.source.pause?.();
    if (!this.gstreamer?.isWarmingUp) this.element.pause();
    this.#keepWarm();
  }

  setLevels(volume: number, rate: number): void {
    const { element } = this;
    if (element.playbackRate !== rate) element.playbackRate = element.defaultPlaybackRate = rate;
    if (volume === this.#volume) return;
    this.#volume = volume;
    element.volume = volume / 100;
    this.#mute();
  }

  seek(seconds: number): void {
    const { element, source } = this;
    if (element.error) this.#failWith(element.error);
    this.start = { seconds };
    this.#trimsUntil = 0;
    if (this.isDead) return;
    this.gstreamer?.seeked(seconds);
    this.progress.restart(environment.now());
    if (source.seek) source.seek(seconds);
    else if (element.readyState || source.isScripted || source.isSegmented)
      element.currentTime = seconds;
  }

  trimTo(seconds: number): void {
    this.seek(seconds);
    this.#trimsUntil = environment.now() + TRIM_TIMEOUT;
  }

  /** For browsers whose clock stops without a `waiting` event. */
  setWaiting(isWaiting: boolean): void {
    this.status = isWaiting ? 'waiting' : 'playing';
    if (isWaiting && this.element.error) this.#failWith(this.element.error);
    this.#emit('changed');
  }

  arrived(): void {
    if (this.source.isScripted && !this.isDead && this.status !== 'ended') this.fault = undefined;
    this.progress.add(environment.now());
    if (!this.isSilent) this.progress.markSteady();
    // The system may have paused the element when its buffer ran out. Resume it.
    if (this.status === 'waiting' && this.element.paused) this.play();
    this.#emit('changed');
  }

  cut(reason: FailureReason): void {
    this.fail(reason, this.isReady ? 'cut' : 'error');
  }

  fail(reason: FailureReason, kind: Fault['kind'] = 'error'): void {
    if (this.isDead || this.signal.aborted) return;
    this.start = this.place();
    this.fault = { kind, reason };
    this.#emit('changed');
  }

  report(details?: SourceDetails): void {
    this.details = { ...this.details, ...details };
    this.#emit('changed');
  }

  handOver(): void {
    this.#emit('handed-over');
  }

  evict(): void {
    this.#emit('evicted');
  }

  close(): void {
    if (this.signal.aborted) return;
    this.#controller.abort();
    this.setup.pool.release(this.element, this);
  }

  /** iOS ignores `volume`. */
  #mute(): void {
    const isBeforeStart = this.#awaitsLength && this.start.seconds > 0;
    this.element.muted = this.#volume === 0 || isBeforeStart || !!this.gstreamer?.isWarmingUp;
  }

  #emit(event: PipelineEvent): void {
    if (!this.signal.aborted) this.listener(event);
  }

  async #open(): Promise<void> {
    const renewal = this.#renew();
    if (renewal instanceof Promise) {
      await renewal;
      this.signal.throwIfAborted();
    }
    const opening = this.setup.open(this);
    this.source = opening instanceof Promise ? await opening : opening;
    // Giving an element its source undoes an earlier play().
    if (this.status !== 'paused') this.play();
    if (this.setup.element) this.#checkPlayable();
  }

  /** A first load has a fresh address, and an element that is taken over requests nothing new. */
  #renew(): unknown {
    const { request, isReload, isSpare, isForPlaying, element } = this.setup;
    if (!isReload || element) return undefined;
    return isSpare ? renewForRetry(request) : request.renew?.(isForPlaying ? 'play' : 'preload');
  }

  #failWith(error: MediaError): void {
    const hasHostPlayed = this.isReload && /^https?:/.test(this.element.src);
    this.fail(
      reasonFor(error, hasHostPlayed),
      error.code === MEDIA_ERR_DECODE ? 'damage' : 'error',
    );
  }

  #measure(): void {
    const { gauge, source } = this;
    if (!this.element.readyState) return;
    gauge.update(source.isScripted);
    if (gauge.hasFoundEnd && this.isReady && this.isEndless)
      this.fault ??= { kind: 'cut', reason: ENDED };
    const isStreamingUnreported =
      gauge.isBufferHidden && !gauge.hasFoundEnd && this.element.readyState === HAVE_ENOUGH_DATA;
    if (
      !source.isScripted &&
      (isStreamingUnreported || this.gstreamer?.hasGrownTo(gauge.bufferedUntil))
    )
      this.arrived();
  }

  /** Reads the metadata now, or once its length can be trusted. */
  #awaitLength(): void {
    const { element, signal, source } = this;
    this.#measure();
    const isInDoubt = this.gauge.mayBeWholeFile && !this.request.options.live;
    this.#awaitsLength = !source.isScripted && (element.duration === 0 || isInDoubt);
    if (!this.#awaitsLength) return this.#readMetadata();

    const goOn = (): void => {
      this.#awaitsLength = false;
      this.#readMetadata();
      this.#mute();
      this.#checkPlayable();
    };
    this.#mute();
    if (isInDoubt) whenFileOrStationIsKnown(element, this.start.seconds, signal, goOn);
    else whenLengthIsKnown(element, signal, goOn);
  }

  #readMetadata(): void {
    this.statedDuration = this.element.duration;
    this.#measure();
    if (!this.source.isScripted) this.#goToStart();
    this.#emit('changed');
  }

  #becomeReady(): void {
    if (this.isReady) return;
    this.isReady = true;
    this.onAirAt = environment.now() / 1000 - this.element.currentTime;
    this.#measure();
    this.#keepWarm();
    this.#emit('audio-ready');
  }

  /** A station with no recording gets no warm-up, since it is soon released unless played. */
  #keepWarm(): void {
    const isIdle = this.isReady && this.status === 'paused' && !this.setup.element;
    if (isIdle && (!this.isEndless || this.hasRecording)) this.gstreamer?.warmUp();
  }

  #checkPlayable(): void {
    const { element } = this;
    if (this.isDead || this.#awaitsLength || element.seeking || !this.gauge.canPlay) return;
    const isHeldUp = this.status === 'starting' || this.status === 'waiting';
    if (isHeldUp && element.paused) this.play();
    this.#becomeReady();
    if (element.paused || this.status === 'paused') return;
    this.status = 'playing';
    if (this.gauge.ahead > 1) this.progress.markSteady();
    this.#emit('audio-played');
  }

  #handlers(): Record<string, () => void> {
    const { element } = this;
    const checkPlayable = (): void => this.#checkPlayable();
    const changed = (): void => {
      this.#measure();
      this.#emit('changed');
      runDueTimers();
    };
    return {
      canplay: checkPlayable,
      seeked: () => {
        if (!element.seeking) this.#trimsUntil = 0;
        checkPlayable();
      },
      playing: checkPlayable,
      seeking: () => this.#emit('changed'),
      stalled: changed,
      // Reading the duration can make WebKitGTK fire this again, without end.
      durationchange: environment.isWebKit ? ignore : changed,
      loadedmetadata: () => this.#awaitLength(),
      timeupdate: () => {
        // WebKitGTK can start again with no `playing`.
        if (environment.isWebKit && this.status === 'starting') checkPlayable();
        if (this.isReady) this.#emit('time-updated');
        changed();
      },
      progress: () => {
        if (!this.source.isScripted) this.arrived();
        changed();
      },
      suspend: () => {
        this.progress.suspend();
        // A phone may load no more than the metadata until it is asked to play.
        const isHeldBack =
          element.readyState === HAVE_METADATA && element.paused && !element.seeking;
        if (isHeldBack && environment.isWebKit) this.#becomeReady();
        changed();
      },
      waiting: () => {
        if (this.status === 'playing' && !element.seeking && !this.isTrimming)
          this.status = 'waiting';
        changed();
      },
      // hls.js reloads its element to reset the Media Source, which pauses it with no event.
      emptied: () => {
        if (!this.isReady || this.status === 'paused') return;
        this.status = 'waiting';
        this.play();
        this.#emit('changed');
      },
      play: () => {
        if (this.status !== 'paused' || this.isPaused) return;
        this.#emit('resumed');
      },
      pause: () => {
        if (this.status !== 'playing' || !element.paused || element.ended || element.error) return;
        if (this.gstreamer?.mayPauseByItself) return this.play();
        this.status = 'paused';
        this.#emit('interrupted');
      },
      ended: () => {
        if (!element.ended) return;
        this.status = 'ended';
        if (this.hasNoEnd) this.fault ??= { kind: 'cut', reason: ENDED };
        this.#emit('audio-ended');
      },
      error: () => {
        const { error, readyState, duration, seeking } = element;
        if (!error) return;
        // Firefox plays its buffer after an error, so fail only when its clock stops.
        const playsOn = environment.isGecko && readyState && !seeking && this.gauge.ahead >= 0.5;
        if (!playsOn) this.#failWith(error);
        else if (error.code === MEDIA_ERR_NETWORK && this.gauge.bufferedUntil < duration - 3)
          this.cut(reasonFor(error));
      },
    };
  }

  /**
   * Seeks to the start only now that there is metadata, since a seek in a station never finishes. A
   * saved position may lie beyond the end of this timeline.
   */
  #goToStart(): void {
    const { element, start, gauge } = this;
    if (!start.seconds || !element.duration) return;
    if (this.isEndless) this.start = { seconds: 0 };
    else if (start.seconds >= element.duration) this.seek(0);
    else if (gauge.isSeekable && Math.abs(element.currentTime - start.seconds) > 0.1)
      this.seek(start.seconds);
  }
}
