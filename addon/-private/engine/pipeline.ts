import { ENDED, errorText, UNSUPPORTED } from '../formats/error-text';
import { originOf } from '../formats/url-key';
import { ignore } from '../utils/async';
import { Arrivals } from './arrivals';
import { BufferGauge } from './buffer-gauge';
import { isRefusal, type ElementPool, type Holder, type Need } from './element-pool';
import { environment } from './environment';
import type {
  MediaRequest,
  OpenSource,
  Place,
  Source,
  SourceContext,
  SourceDetails,
} from './source';
import { runDueTimers } from './timers';

export type PipelineEvent =
  | 'ready'
  | 'sounding'
  | 'refused'
  /** The system paused or played the element. */
  | 'interrupted'
  | 'resumed'
  | 'ended'
  | 'handedOver'
  | 'evicted'
  | 'time'
  /** Its data, its length or its health may be different. */
  | 'changed';

export interface PipelineSetup extends Need {
  request: MediaRequest;
  pool: ElementPool;
  open: OpenSource;
  start: Place;
  isReload: boolean;
  /** False for a URL that has played with the browser offline, and so needs no network. */
  wasOnline: boolean;
  /** It was opened to recover from a drop. */
  isSpare?: boolean;
}

export interface Fault {
  /** After a `cut`, what is buffered still plays. After the others, nothing does. */
  kind: 'cut' | 'error' | 'damage';
  reason: string;
}

export const UNDECODABLE = 'The audio could not be decoded';
const MEDIA_ERRORS = ['', 'Loading was aborted', 'The connection failed', UNDECODABLE];

/** One media element and its source, loaded once. A player goes through as many as it needs. */
export class Pipeline implements Holder, SourceContext {
  readonly #life = new AbortController();
  readonly signal = this.#life.signal;
  readonly environment = environment;
  readonly arrivals = new Arrivals(environment.now());
  readonly setup: PipelineSetup;
  readonly request: MediaRequest;
  readonly isReload: boolean;
  readonly element: HTMLAudioElement;
  readonly gauge: BufferGauge;
  source: Source = {};
  details: SourceDetails = {};
  start: Place;
  status: 'paused' | 'starting' | 'sounding' | 'starved' | 'ended' = 'paused';
  fault: Fault | undefined;
  isReady = false;
  /** The wall-clock second at which a station played at once would have been at time 0. */
  onAirAt = 0;
  isKept = (): boolean => true;
  listener: (event: PipelineEvent) => void = ignore;
  #volume: number | undefined;

  constructor(setup: PipelineSetup) {
    this.setup = setup;
    this.request = setup.request;
    this.isReload = setup.isReload;
    this.start = setup.start;
    const element = (this.element = setup.pool.take(this, setup));
    this.gauge = new BufferGauge(element);
    element.preload = 'auto';
    if (!setup.element) element.crossOrigin = setup.crossOrigin ?? null;
    for (const [name, handler] of Object.entries(this.#handlers())) this.listen(name, handler);
    this.#open().catch((error) => this.fail(errorText(error)));
  }

  /** WebKit can claim to have all of a file that is still coming. */
  get hasWholeFile(): boolean {
    return this.isReady && !this.isEndless && !environment.isWebKit && this.gauge.reachesEnd;
  }

  get socketHost(): string | undefined {
    const isResting = this.isReady && this.source.isSegmented;
    return this.hasWholeFile || isResting ? undefined : originOf(this.request.url);
  }

  /** A station, or a file of unknown length. */
  get isEndless(): boolean {
    return !this.source.isSegmented && (this.gauge.isEndless || !!this.request.options.live);
  }

  /** Its `ended` is a drop. WebKit fires that where a live playlist has merely run dry. */
  get hasNoEnd(): boolean {
    return this.isEndless || !!this.source.isLive;
  }

  get isDead(): boolean {
    return !!this.fault && this.fault.kind !== 'cut';
  }

  get isSilent(): boolean {
    return this.status !== 'sounding' || this.isDead || this.element.seeking;
  }

  /** Where it is, or where it is to start, or where it failed. */
  get seconds(): number {
    return this.isReady && !this.isDead ? this.element.currentTime : this.start.seconds;
  }

  place(seconds = this.seconds): Place {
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
    if (element.paused) this.arrivals.restart(environment.now());
    else if (this.isReady && element.readyState > 2) this.status = 'sounding';
    this.source.play?.();
    // An element that has ended would start over.
    if (this.status === 'ended') return;
    element.play().catch((error) => {
      if (!isRefusal(error) || this.status === 'paused') return;
      this.status = 'paused';
      this.#tell('refused');
    });
  }

  pause(): void {
    this.status = 'paused';
    this.source.pause?.();
    this.element.pause();
  }

  setLevels(volume: number, rate: number): void {
    const { element } = this;
    if (element.playbackRate !== rate) element.playbackRate = element.defaultPlaybackRate = rate;
    if (volume === this.#volume) return;
    this.#volume = volume;
    element.volume = volume / 100;
    // iOS ignores `volume`.
    element.muted = !volume;
  }

  seek(seconds: number): void {
    const { element, source } = this;
    if (element.error) this.#failWith(element.error);
    this.start = { seconds };
    if (this.isDead) return;
    this.arrivals.restart(environment.now());
    if (source.seek) source.seek(seconds);
    else element.currentTime = seconds;
  }

  /** For browsers whose clock stops with no event to say so. */
  setStarved(isStarved: boolean): void {
    this.status = isStarved ? 'starved' : 'sounding';
    if (isStarved && this.element.error) this.#failWith(this.element.error);
    this.#tell('changed');
  }

  arrived(): void {
    if (this.source.isScripted && !this.isDead && this.status !== 'ended') this.fault = undefined;
    this.arrivals.add(environment.now());
    if (!this.isSilent) this.arrivals.settle();
    // The system can pause an element that has run dry, and that is nobody's wish.
    if (this.status === 'starved' && this.element.paused) this.play();
    this.#tell('changed');
  }

  cut(reason: string): void {
    this.fail(reason, this.isReady ? 'cut' : 'error');
  }

  fail(reason: string, kind: Fault['kind'] = 'error'): void {
    if (this.isDead || this.signal.aborted) return;
    this.start = this.place();
    this.fault = { kind, reason };
    this.#tell('changed');
  }

  report(details?: SourceDetails): void {
    this.details = { ...this.details, ...details };
    this.#tell('changed');
  }

  handOver(): void {
    this.#tell('handedOver');
  }

  evict(): void {
    this.#tell('evicted');
  }

  close(): void {
    if (this.signal.aborted) return;
    this.#life.abort();
    this.setup.pool.giveBack(this.element, this);
  }

  #tell(event: PipelineEvent): void {
    if (!this.signal.aborted) this.listener(event);
  }

  async #open(): Promise<void> {
    const opening = this.setup.open(this);
    this.source = opening instanceof Promise ? await opening : opening;
    // Giving an element its source undoes an earlier play().
    if (this.status !== 'paused') this.play();
    if (this.setup.element) this.#checkPlayable();
  }

  #failWith(error: MediaError): void {
    const reason = environment.explain?.(error) || MEDIA_ERRORS[error.code] || UNSUPPORTED;
    this.fail(reason, error.code === 3 ? 'damage' : 'error');
  }

  #measure(): void {
    const { gauge, source } = this;
    if (!this.element.readyState) return;
    gauge.update(source.isScripted);
    if (gauge.hasFoundEnd && this.isReady && this.isEndless)
      this.fault ??= { kind: 'cut', reason: ENDED };
    const isFlowingUnseen = gauge.isBlind && !gauge.hasFoundEnd && this.element.readyState > 3;
    if (isFlowingUnseen && !source.isScripted) this.arrived();
  }

  #becomeReady(): void {
    if (this.isReady) return;
    this.isReady = true;
    this.onAirAt = environment.now() / 1000 - this.element.currentTime;
    this.#measure();
    this.#tell('ready');
  }

  #checkPlayable(): void {
    const { element } = this;
    if (element.readyState < 3 || element.seeking || this.isDead) return;
    const isHeldUp = this.status === 'starting' || this.status === 'starved';
    if (isHeldUp && element.paused) this.play();
    this.#becomeReady();
    if (element.paused || this.status === 'paused') return;
    this.status = 'sounding';
    if (this.gauge.ahead > 1) this.arrivals.settle();
    this.#tell('sounding');
  }

  #handlers(): Record<string, () => void> {
    const { element } = this;
    const checkPlayable = (): void => this.#checkPlayable();
    const changed = (): void => {
      this.#measure();
      this.#tell('changed');
      runDueTimers();
    };
    return {
      canplay: checkPlayable,
      seeked: checkPlayable,
      playing: checkPlayable,
      stalled: changed,
      // Reading the duration can make WebKitGTK fire this again, without end.
      durationchange: () => environment.isWebKit || changed(),
      loadedmetadata: () => {
        this.#measure();
        if (!this.source.isScripted) this.#checkStart();
        this.#tell('changed');
      },
      timeupdate: () => {
        if (this.isReady) this.#tell('time');
        changed();
      },
      progress: () => {
        if (!this.source.isScripted) this.arrived();
        changed();
      },
      suspend: () => {
        this.arrivals.rest();
        // A phone may load no more than the metadata until it is asked to play.
        const isHeldBack = element.readyState === 1 && element.paused && !element.seeking;
        if (isHeldBack && environment.isWebKit) this.#becomeReady();
        changed();
      },
      waiting: () => {
        if (this.status === 'sounding' && !element.seeking) this.status = 'starved';
        changed();
      },
      // hls.js reloads its element to reset the Media Source, which pauses it with no event.
      emptied: () => {
        if (!this.isReady || this.status === 'paused') return;
        this.status = 'starved';
        this.play();
      },
      play: () => this.status === 'paused' && !element.paused && this.#tell('resumed'),
      pause: () => {
        if (this.status !== 'sounding' || !element.paused || element.ended || element.error) return;
        this.status = 'paused';
        this.#tell('interrupted');
      },
      ended: () => {
        if (!element.ended) return;
        this.status = 'ended';
        if (this.hasNoEnd) this.fault ??= { kind: 'cut', reason: ENDED };
        this.#tell('ended');
      },
      error: () => {
        const { error, readyState, duration } = element;
        if (!error) return;
        // Firefox plays on through what it has, and has failed only once its clock stops.
        if (!environment.isGecko || !readyState || this.gauge.ahead < 0.5) this.#failWith(error);
        else if (error.code === 2 && this.gauge.bufferedUntil < duration - 3)
          this.cut(MEDIA_ERRORS[2]!);
      },
    };
  }

  /** A saved place may lie beyond the end of this timeline, and a browser may have ignored it. */
  #checkStart(): void {
    const { element, start, gauge } = this;
    if (!start.seconds || !element.duration) return;
    if (this.isEndless) return this.#forgetStart();
    if (start.seconds >= element.duration) this.seek(0);
    else if (gauge.isSeekable && Math.abs(element.currentTime - start.seconds) > 0.1)
      this.seek(start.seconds);
  }

  /** On what has turned out to be a station, the element would wait until that much had come. */
  #forgetStart(): void {
    if (this.element.duration < Infinity || this.request.options.live || this.isReload) return;
    this.seek(0);
    // WebKit never finishes a seek in a station.
    if (environment.isWebKit) this.element.load();
  }
}
