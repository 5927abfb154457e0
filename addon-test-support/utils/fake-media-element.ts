import { networkCode, unreachable } from 'ember-stereo/-private/engine/reasons';
import { causeIn, type FailureCause } from 'ember-stereo/-private/formats/failure-reason';
import { later, laterBy } from '../-private/later';
import { namesOf, scriptOf } from '../-private/script';
import { world } from '../-private/world';

const STEP = 100;
/** In milliseconds: long enough for a polling test to see the loading state. */
const LOAD_TIME = 30;
/** The seconds that a stream buffers ahead. */
const BURST = 10;

const rangesTo = (end: number): TimeRanges => ({
  length: end ? 1 : 0,
  start: () => 0,
  end: () => end,
});

/**
 * The fake `<audio>` of `setupStereoTest`, which its URL scripts. It has a real element's state and
 * order of events, and leaves out those that the network's timing decides, such as `stalled`. It is
 * the default export of `ember-stereo/test-support/utils/fake-media-element`.
 */
export default class FakeMediaElement extends HTMLElement {
  /** 0 until it has loaded, and then 4. */
  readyState = 0;
  /** 0 with no source, 1 for a loaded file, 2 while loading or streaming, and 3 after a failure. */
  networkState = 0;
  /** The length in seconds: `NaN` until it has loaded, and `Infinity` for a stream. */
  duration = NaN;
  /** False from `play()` until a pause, the end or a new load. */
  paused = true;
  /** True from a seek until just after its `seeking` event. */
  seeking = false;
  /** With `true`, a file starts over at its end. */
  loop = false;
  /** Kept, with no effect: a fake always loads. */
  preload = 'auto';
  /** Kept, with no effect: a fake makes no request. */
  crossOrigin: string | null = null;
  /** Kept, with no effect on `playbackRate`. */
  defaultPlaybackRate = 1;
  /** The device that `setSinkId` was last given. */
  sinkId = '';
  /** The scripted failure, shaped like a `MediaError`, or `null`. */
  error: {
    /** 4 for a load that failed, and 2 for a file that was dropped. */
    code: number;
    /** The failure's English text. */
    message: string;
    /** The `code` and `status` that the addon reports for it. */
    cause?: FailureCause;
  } | null = null;
  #time = 0;
  #volume = 1;
  #muted = false;
  #rate = 1;
  #isDropped = false;
  /** Counts loads, so that a new load drops the pending events. */
  #loads = 0;
  #plays: { resolve: () => void; reject: (error: Error) => void }[] = [];
  #timer: ReturnType<typeof setInterval> | undefined;

  /** The absolute URL. Setting it starts a load. */
  get src(): string {
    const src = this.getAttribute('src');
    return src ? new URL(src, document.baseURI).href : '';
  }

  set src(src: string) {
    this.setAttribute('src', src);
    this.load();
  }

  /** Always the same as `src`. */
  get currentSrc(): string {
    return this.src;
  }

  /** Whether a file is at its end, or a stream has been dropped. */
  get ended(): boolean {
    return this.#isDropped || (this.readyState > 0 && this.#time >= this.duration);
  }

  /** All of a loaded file, or a stream up to 10 s past its position. */
  get buffered(): TimeRanges {
    return rangesTo(
      this.readyState && (this.duration === Infinity ? this.#time + BURST : this.duration),
    );
  }

  /** All of a loaded file, and nothing of a stream. */
  get seekable(): TimeRanges {
    return rangesTo(this.duration < Infinity ? this.duration : 0);
  }

  /** The position in seconds. A seek reads back at once, and a stream ignores it. */
  get currentTime(): number {
    return this.#time;
  }

  set currentTime(seconds: number) {
    if (!Number.isFinite(seconds)) throw new TypeError('currentTime must be a finite number');
    if (this.duration === Infinity) return;
    this.#time = Math.max(0, this.readyState ? Math.min(seconds, this.duration) : seconds);
    if (!this.readyState) return;
    this.seeking = true;
    this.#resetTimer();
    this.#queue(
      'seeking',
      () => (this.seeking = false),
      'timeupdate',
      'seeked',
      () => this.#checkEnd(),
    );
  }

  /** From 0 to 1. Any other value throws, as a real element's does. */
  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    if (!(volume >= 0 && volume <= 1))
      throw new DOMException('The volume is outside 0 to 1', 'IndexSizeError');
    if (volume !== this.#volume) this.#queue('volumechange');
    this.#volume = volume;
  }

  /** False at first. A change fires `volumechange`. */
  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    if (muted !== this.#muted) this.#queue('volumechange');
    this.#muted = muted;
  }

  /** How fast its clock runs. A change fires `ratechange`. */
  get playbackRate(): number {
    return this.#rate;
  }

  set playbackRate(rate: number) {
    if (rate !== this.#rate) this.#queue('ratechange');
    this.#rate = rate;
  }

  /** Gives `maybe` for any audio, video, HLS or Ogg type, and else `''`. */
  canPlayType(type: string): CanPlayTypeResult {
    return /^(audio|video)\/|mpegurl|\/ogg/i.test(type) ? 'maybe' : '';
  }

  /** Drops the pending events and loads `src` again, which takes 30 ms. */
  load(): void {
    const hadSource = this.networkState > 0;
    const loads = ++this.#loads;
    this.#settlePlays('AbortError');
    // As in a browser, a time that was set before the metadata came is kept for the next source.
    if (this.readyState) this.#time = 0;
    Object.assign(this, {
      readyState: 0,
      networkState: 0,
      duration: NaN,
      paused: true,
      seeking: false,
      error: null,
    });
    this.#isDropped = false;
    this.#resetTimer();
    world.elements.delete(this);
    if (hadSource) this.#queue('abort', 'emptied');
    if (!this.src) return;
    world.elements.add(this);
    this.networkState = 3;
    this.#queue(() =>
      this.#queue(
        () => (this.networkState = 2),
        'loadstart',
        () => laterBy(LOAD_TIME, () => loads === this.#loads && this.#finishLoad()),
      ),
    );
  }

  /** Resolves once it plays. It rejects under `blockAutoplay()`, or if the load fails. */
  play(): Promise<void> {
    if (world.isAutoplayBlocked)
      return Promise.reject(new DOMException('A gesture is needed', 'NotAllowedError'));
    if (this.error)
      return Promise.reject(new DOMException(this.error.message, 'NotSupportedError'));
    const promise = new Promise<void>((resolve, reject) => this.#plays.push({ resolve, reject }));
    if (this.ended) this.currentTime = 0;
    if (this.paused) this.#queue('play', this.readyState ? 'playing' : 'waiting');
    this.paused = false;
    if (this.readyState) this.#queue(() => this.#settlePlays());
    this.#resetTimer();
    return promise;
  }

  /** Stops its clock, and rejects a `play()` that is still waiting for the load. */
  pause(): void {
    if (this.paused) return;
    this.paused = true;
    this.#resetTimer();
    if (!this.readyState) this.#settlePlays('AbortError');
    this.#queue('timeupdate', 'pause');
  }

  /** Sets `sinkId`, and accepts any device. */
  setSinkId(id: string): Promise<void> {
    this.sinkId = id;
    return Promise.resolve();
  }

  /** Fires an event by hand and at once, with the fields of `event`. */
  trigger(name: string, event: object = {}): void {
    const fields = Object.getOwnPropertyDescriptors(event instanceof Event ? {} : event);
    this.dispatchEvent(Object.defineProperties(new Event(name), fields));
  }

  /** @internal Milliseconds of real time until the end. */
  get endsIn(): number {
    if (this.paused || !this.readyState || this.loop) return Infinity;
    return Math.ceil(Math.round((this.duration - this.#time) * 1000) / this.#rate);
  }

  /** @internal Plays for this many milliseconds of real time. */
  advance(ms: number): void {
    if (this.paused || !this.readyState) return;
    const time = Math.round(this.#time * 1000 + ms * this.#rate) / 1000;
    this.#time = this.loop ? time % this.duration : Math.min(time, this.duration);
    this.#queue(...(this.duration === Infinity ? ['progress'] : []), 'timeupdate');
    this.#checkEnd();
  }

  /** @internal Server gone and buffer empty: as in a browser, a stream ends and a file fails. */
  drop(): void {
    if (this.duration < Infinity) {
      this.error = { code: 2, message: 'The host is down', cause: { code: networkCode() } };
      return this.#queue('error');
    }
    this.#isDropped = true;
    this.#queue('timeupdate');
    this.#checkEnd();
  }

  #finishLoad(): void {
    const script = namesOf(this.src).some((name) => world.down.has(name))
      ? unreachable('The stream is down')
      : scriptOf(this.src);
    if ('error' in script) {
      const error = { code: 4, message: script.error, cause: causeIn(script) };
      Object.assign(this, { networkState: 3, error });
      return this.#queue('error', () => this.#settlePlays('NotSupportedError'));
    }
    const isStream = script.seconds === Infinity;
    Object.assign(this, {
      duration: script.seconds,
      readyState: 4,
      networkState: isStream ? 2 : 1,
    });
    this.#time = isStream ? 0 : Math.min(this.#time, script.seconds);
    this.#queue(
      'progress',
      ...(isStream ? [] : ['suspend']),
      'durationchange',
      'loadedmetadata',
      'loadeddata',
      'canplay',
    );
    if (!this.paused) this.#queue('playing', () => this.#settlePlays());
    this.#queue('canplaythrough');
    this.#resetTimer();
  }

  #checkEnd(): void {
    if (!this.ended) return;
    if (!this.paused) this.#queue('pause');
    this.paused = true;
    this.#resetTimer();
    this.#queue('ended');
  }

  #resetTimer(): void {
    clearInterval(this.#timer);
    if (!this.paused && this.readyState && !world.isClockManual)
      this.#timer = setInterval(() => this.advance(STEP), STEP);
  }

  #settlePlays(errorName?: string): void {
    for (const { resolve, reject } of this.#plays.splice(0)) {
      if (errorName) reject(new DOMException('The element did not start', errorName));
      else resolve();
    }
  }

  #queue(...steps: (string | (() => unknown))[]): void {
    const loads = this.#loads;
    for (const step of steps) {
      later(
        () =>
          loads === this.#loads &&
          (typeof step === 'string' ? this.dispatchEvent(new Event(step)) : step()),
      );
    }
  }
}

// As a custom element, a fake can go in the page where a template has an <audio>.
if (!customElements.get('fake-media-element'))
  customElements.define('fake-media-element', FakeMediaElement);
