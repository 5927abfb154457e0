import { childController, ignore } from '../../utils/async';
import { environment } from '../environment';
import { sleep } from '../retry';

/** Milliseconds to wait before a warm-up, in case `play` is about to be called. */
const IDLE = 100;
const POLL = 5;
/** Milliseconds of playing after which an element is surely audible. */
const UNDER_WAY = 200;
/** The element's clock starts up to 40 ms after it is due. */
const LEEWAY = 100;
const SEEK_SETTLES = 500;
/** Seconds that a warm-up must play. The clock first takes a smaller step with no audio. */
const MIN_PLAYED = 0.02;

/**
 * Works around GStreamer. Above all, an element starts as late as it has waited since its metadata,
 * so a waiting element is warmed up: played for a moment, muted. The delay was seen in a bare
 * element too, with PulseAudio 16 and no sound card. One that the system pauses in its first
 * moments can be late again, and is then replaced as if it had dropped.
 */
export class GStreamerQuirks {
  isWarmingUp = false;
  readonly #element: HTMLAudioElement;
  readonly #signal: AbortSignal;
  readonly #unmute: () => void;
  #warmUp: AbortController | undefined;
  #isWarm = false;
  #seconds = 0;
  #loadedAt: number | undefined;
  #dueAt: number | undefined;
  #seekedAt = -Infinity;
  #bufferedUntil = 0;

  constructor(element: HTMLAudioElement, signal: AbortSignal, unmute: () => void) {
    this.#element = element;
    this.#signal = signal;
    this.#unmute = unmute;
    const on = (name: string, handler: (now: number) => void): void =>
      element.addEventListener(name, () => handler(environment.now()), { signal });
    on('loadedmetadata', (now) => (this.#loadedAt ??= now));
    on('canplay', (now) => element.paused || this.#begin(now));
    on('playing', (now) => this.#begin(now));
    on('timeupdate', (now) => {
      this.#seconds = this.seconds;
      this.#isWarm ||= !element.paused && now > (this.#dueAt ?? now) + UNDER_WAY;
    });
  }

  /** The real position: `currentTime` moves in a warm-up, and resets to 0 at an error. */
  get seconds(): number {
    const { currentTime, error } = this.#element;
    return this.isWarmingUp || (error && !currentTime) ? this.#seconds : currentTime;
  }

  /** The element has fired `playing`, but its clock and download have not started. */
  get isLate(): boolean {
    return environment.now() < (this.#dueAt ?? -Infinity) + LEEWAY;
  }

  /** GStreamer pauses to seek, and WebKit can report that as a real pause. */
  get mayPauseByItself(): boolean {
    return environment.now() - this.#seekedAt < SEEK_SETTLES;
  }

  /**
   * A playing file fires no `progress`, so only its buffer shows that data has come. That buffer
   * claims about four seconds more than the element can play.
   */
  hasGrownTo(bufferedUntil: number): boolean {
    const before = this.#bufferedUntil;
    this.#bufferedUntil = bufferedUntil;
    return bufferedUntil > before && bufferedUntil > this.#element.currentTime;
  }

  seeked(seconds: number): void {
    this.#seconds = seconds;
    this.#seekedAt = environment.now();
  }

  warmUp(): void {
    if (this.#isWarm || this.#warmUp) return;
    this.#warmUp = childController(this.#signal);
    void this.#playForAMoment(this.#warmUp.signal);
  }

  endWarmUp(): void {
    this.#warmUp?.abort();
    this.#warmUp = undefined;
    this.isWarmingUp = false;
    this.#unmute();
  }

  #begin(now: number): void {
    this.#dueAt ??= now + (now - (this.#loadedAt ?? now));
  }

  async #playForAMoment(signal: AbortSignal): Promise<void> {
    const element = this.#element;
    await sleep(IDLE, signal);
    if (signal.aborted || !element.paused) return;
    this.#seconds = element.currentTime;
    this.isWarmingUp = element.muted = true;
    element.play().catch(ignore);
    const hasPlayed = (): boolean => element.currentTime > this.#seconds + MIN_PLAYED;
    while (!signal.aborted && !element.paused && !hasPlayed()) await sleep(POLL, signal);
    if (signal.aborted) return;
    element.pause();
    element.currentTime = this.#seconds;
    this.seeked(this.#seconds);
    this.#isWarm = true;
    this.endWarmUp();
  }
}
