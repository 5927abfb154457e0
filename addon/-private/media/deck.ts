import { ignore } from '../utils/async';
import { ENDED, errorText, UNSUPPORTED } from '../formats/error-text';
import { originOf } from '../formats/url-key';
import { isWebKit, testing } from '../platform';
import type { SoundState } from '../sound/state';
import type { Sound } from '../types';
import type { Feed, OpenFeed, Place } from './feed';
import { Flow } from './flow';
import { Gauge } from './gauge';
import { isRefusal, type ElementPool, type Holder, type Need } from './pool';

export type DeckEvent =
  | 'ready'
  | 'allowed'
  | 'refused'
  | 'playing'
  | 'paused'
  | 'ended'
  | 'failed'
  | 'time'
  | 'evicted'
  /** Its data, its length or its health is different. */
  | 'changed';

export interface DeckOrder extends Need {
  sound: Sound;
  pool: ElementPool;
  open: OpenFeed;
  start: Place;
}

const MEDIA_ERRORS = [
  '',
  'Loading was aborted',
  'The connection failed',
  'The audio could not be decoded',
];

/** One media element, loaded once from one URL. A Sound goes through as many as it needs. */
export class Deck implements Holder {
  readonly order: DeckOrder;
  readonly element: HTMLAudioElement;
  readonly gauge: Gauge;
  readonly flow = new Flow(performance.now());
  /** What its feed has learnt, such as a title. */
  readonly news: SoundState = {};
  readonly #life = new AbortController();
  readonly signal = this.#life.signal;
  feed: Feed = {};
  isReady = false;
  isSounding = false;
  isStarved = false;
  /** Why no more data will come. What is buffered still plays. */
  cutBy: string | undefined;
  /** Why the element can play no more. */
  error: string | undefined;
  /** Whether the pool must leave it alone. */
  isKept = (): boolean => true;
  listener: (event: DeckEvent) => void = ignore;
  #volume: number | undefined;
  #shouldPlay = false;

  constructor(order: DeckOrder) {
    this.order = order;
    const element = (this.element = order.pool.take(this, order));
    this.gauge = new Gauge(element);
    element.preload = 'auto';
    element.crossOrigin = order.isReadable ? 'anonymous' : null;
    for (const [name, handler] of Object.entries(this.#handlers())) this.listen(name, handler);

    const feed = order.open(this);
    if (!(feed instanceof Promise)) this.feed = feed;
    else feed.then((opened) => this.#opened(opened)).catch((error) => this.fail(errorText(error)));
  }

  get socketHost(): string | undefined {
    const isDone = this.isReady && (this.feed.isScripted || this.gauge.reachesEnd);
    return isDone ? undefined : originOf(this.order.sound.url);
  }

  /** A source that has no length and cannot be sought. */
  get isEndless(): boolean {
    return !this.feed.isSegmented && (this.gauge.isEndless || !!this.order.sound.options.live);
  }

  listen(name: string, handler: () => void): void {
    this.element.addEventListener(name, handler, { signal: this.signal });
  }

  /** For a feed that leaves the download to the element. */
  load(src: string): void {
    this.element.src = src;
    this.goToStart();
  }

  play(): void {
    this.#shouldPlay = true;
    this.order.pool.touch(this.element);
    if (this.element.paused) this.flow.unsettle(performance.now());
    this.feed.play?.();
    this.element.play().catch((error) => {
      if (!isRefusal(error) || !this.#shouldPlay) return;
      this.#shouldPlay = false;
      this.#tell('refused');
    });
  }

  pause(): void {
    this.#shouldPlay = this.isSounding = false;
    this.feed.pause?.();
    this.element.pause();
  }

  tune(volume: number, rate: number): void {
    const { element } = this;
    if (element.playbackRate !== rate) element.playbackRate = element.defaultPlaybackRate = rate;
    if (volume === this.#volume) return;
    this.#volume = volume;
    element.volume = volume / 100;
    // iOS ignores `volume`.
    element.muted = !volume;
  }

  seek(seconds: number): void {
    this.flow.unsettle(performance.now());
    if (!this.isReady) this.order.start = { seconds };
    this.element.currentTime = seconds;
  }

  place(seconds = this.element.currentTime): Place {
    return this.isReady ? { seconds, mark: this.feed.mark?.(seconds) } : this.order.start;
  }

  arrived(): void {
    this.flow.arrived(performance.now());
    if (this.isSounding && !this.element.seeking) this.flow.settle();
    this.#tell('changed');
  }

  cut(reason: string): void {
    if (!this.isReady) return this.fail(reason);
    this.cutBy = reason;
    this.#tell('changed');
  }

  fail(error: string): void {
    if (this.error) return;
    this.error = error;
    this.#tell('failed');
  }

  evict(): void {
    this.#tell('evicted');
  }

  close(): void {
    if (this.signal.aborted) return;
    this.#life.abort();
    this.order.pool.give(this.element);
  }

  #tell(event: DeckEvent): void {
    if (!this.signal.aborted) this.listener(event);
  }

  #opened(feed: Feed): void {
    this.feed = feed;
    // Giving an element its source undoes an earlier play().
    if (this.#shouldPlay && !this.signal.aborted) this.play();
  }

  goToStart(): void {
    const { seconds } = this.order.start;
    if (seconds && Math.abs(this.element.currentTime - seconds) > 0.1)
      this.element.currentTime = seconds;
  }

  #measure(): void {
    if (!this.feed.isScripted || this.element.duration === Infinity) this.gauge.update();
  }

  #becomeReady(): void {
    if (this.isReady) return;
    this.isReady = true;
    this.#measure();
    if (this.#shouldPlay && this.element.paused) this.play();
    this.#tell('ready');
  }

  #check(): void {
    const { readyState, seeking } = this.element;
    if (readyState < 3 || seeking) return;
    this.isStarved = false;
    this.#becomeReady();
    if (this.element.paused || this.signal.aborted) return;
    this.#shouldPlay = this.isSounding = true;
    if (this.gauge.ahead > 1) this.flow.settle();
    this.#tell('playing');
  }

  #handlers(): Record<string, () => void> {
    const { element } = this;
    const check = (): void => this.#check();
    return {
      canplay: check,
      seeked: check,
      playing: check,
      timeupdate: () => this.#tell('time'),
      ended: () => element.ended && this.#tell('ended'),
      play: () => element.paused || this.#tell('allowed'),
      loadedmetadata: () => {
        this.#measure();
        if (!this.feed.isScripted && !this.isEndless) this.goToStart();
      },
      durationchange: () => {
        const hasFoundEnd = this.gauge.wasInfinite && element.duration < Infinity;
        this.#measure();
        if (hasFoundEnd && this.isReady) this.cutBy ??= ENDED;
        this.#tell('changed');
      },
      progress: () => {
        this.#measure();
        if (!this.feed.isScripted) this.arrived();
        else this.#tell('changed');
      },
      suspend: () => {
        this.flow.rested();
        this.#measure();
        // A phone may load no more than the metadata until it is asked to play.
        if (element.readyState === 1 && element.paused && !element.seeking && isWebKit())
          this.#becomeReady();
        this.#tell('changed');
      },
      waiting: () => {
        this.isStarved = this.isSounding && !element.seeking;
        this.#tell('changed');
      },
      pause: () => {
        if (!this.isSounding || !element.paused || element.ended || element.error) return;
        this.pause();
        this.#tell('paused');
      },
      error: () => {
        const { error } = element;
        if (error) this.fail(describe(error));
      },
    };
  }
}

/** A browser's own message is for its developers. A fake's is the text that its test chose. */
function describe({ code, message }: MediaError): string {
  return (testing.scripted && message) || MEDIA_ERRORS[code] || UNSUPPORTED;
}
