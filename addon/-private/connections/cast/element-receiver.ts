import { environment } from '../../engine/environment';
import { HAVE_FUTURE_DATA, reasonFor } from '../../engine/media-element';
import { unsupported } from '../../engine/reasons';
import { CodedError } from '../../formats/failure-reason';
import type { Levels } from '../../track/connection';
import { childController, onAbort } from '../../utils/async';
import { NEAR_END, Receiver, type CastMedia, type ReceiverStatus } from './receiver';

/** Milliseconds after a seek or a new source in which Safari's events are unreliable. */
const UNSURE_FOR = 4000;
/** A position this far from a seek's target was reported before the seek. */
const STALE_BY = 2000;

const EVENTS = ['playing', 'pause', 'timeupdate', 'durationchange', 'seeked', 'error', 'ended'];

/** AirPlay or Remote Playback: the browser sends one element's audio to the receiver. */
export class ElementReceiver extends Receiver {
  readonly connectionKey = 'NativeAudioCasting';
  readonly #element: HTMLAudioElement;
  readonly #isRouted: () => boolean;
  #url: string | undefined;
  #sourceAt = -Infinity;
  #seek: { position: number; at: number } | undefined;
  /** The element has ended or been stopped, and has not played since. */
  #isIdle = true;

  constructor(element: HTMLAudioElement, isRouted: () => boolean) {
    super();
    this.#element = element;
    this.#isRouted = isRouted;
    const { signal } = this;
    for (const name of EVENTS) element.addEventListener(name, () => this.#read(name), { signal });
    onAbort(signal, () => element.pause());
  }

  /** Milliseconds for which a disconnect may still be a side effect of a new source. */
  get unsureFor(): number {
    return Math.max(0, this.#sourceAt + UNSURE_FOR - environment.now());
  }

  play(): Promise<void> {
    this.status = { ...this.status, state: 'buffering' };
    return this.#element.play().then(() => this.#read());
  }

  pause(): void {
    this.#element.pause();
    this.status = { ...this.status, state: 'paused' };
  }

  /** The source stays, since an element without one loses its route. */
  stop(): void {
    this.#element.pause();
    this.#isIdle = true;
    this.status = { state: 'idle' };
  }

  seek(position: number): void {
    const seek = (this.#seek = { position, at: environment.now() });
    this.#element.currentTime = position / 1000;
    environment.setTimer(UNSURE_FOR, this.signal, () => {
      if (this.#seek !== seek) return;
      this.#seek = undefined;
      this.#read();
    });
  }

  setLevels({ volume, gain }: Levels): void {
    this.#element.volume = (volume * gain) / 100;
  }

  setSpeed(speed: number): void {
    this.#element.playbackRate = speed;
  }

  protected async send({ url, start }: CastMedia, signal: AbortSignal): Promise<void> {
    const element = this.#element;
    const wait = childController(signal);
    this.#url = url;
    this.#seek = undefined;
    this.#isIdle = true;
    // The element loses its audio now, and a command for that audio must not reach the next.
    this.status = { state: 'idle' };
    this.#sourceAt = environment.now();
    element.preload = 'auto';
    element.src = url;
    await new Promise((resolve, reject) => {
      const refuse = (): void => {
        const error = `The receiver could not load it: ${element.error?.message || url}`;
        const cause = element.error ? reasonFor(element.error) : unsupported();
        reject(new CodedError({ ...cause, error }));
      };
      element.addEventListener('loadedmetadata', resolve, { signal: wait.signal });
      element.addEventListener('error', refuse, { signal: wait.signal });
    }).finally(() => wait.abort());
    const canStartThere = start && start < element.duration * 1000 && element.duration < Infinity;
    if (canStartThere) this.seek(start);
    this.#isIdle = false;
    this.report({ ...this.#measure(), state: 'paused' });
  }

  #read(event?: string): void {
    const element = this.#element;
    const status = this.#measure();
    const isNearEnd = (status.duration ?? Infinity) - (status.position ?? 0) <= NEAR_END;
    const hasEnded = (event === 'ended' || element.ended) && isNearEnd;
    if (event === 'playing' && !element.paused) this.#isIdle = false;
    if (hasEnded && !this.#isIdle) this.report({ ...this.status, ...status });
    if (hasEnded || element.error) this.#isIdle = true;
    this.report({ ...status, state: this.#state });
  }

  get #state(): ReceiverStatus['state'] {
    const { paused, readyState } = this.#element;
    if (this.#isIdle) return 'idle';
    if (!paused) return readyState >= HAVE_FUTURE_DATA ? 'playing' : 'buffering';
    // The element also pauses when its route ends, but then playback must continue locally.
    const isListenersPause = !this.#seek && this.#isRouted();
    return isListenersPause ? 'paused' : this.status.state;
  }

  #measure(): Omit<ReceiverStatus, 'state'> {
    const { duration, currentTime } = this.#element;
    const position = currentTime * 1000;
    return {
      url: this.#url,
      duration: duration > 0 && duration < Infinity ? duration * 1000 : undefined,
      position: this.#isStale(position) ? undefined : position,
    };
  }

  #isStale(position: number): boolean {
    const seek = this.#seek;
    if (!seek) return false;
    const furthest = seek.position + (environment.now() - seek.at) * this.#element.playbackRate;
    return position < seek.position - STALE_BY || position > furthest + STALE_BY;
  }
}
