import { ignore, onAbort } from '../async';
import { guarded } from '../emitter';
import type { AudioProcessCallback } from '../types';

export interface Tap {
  /** The element that plays now, if Web Audio may read it. */
  element(): HTMLAudioElement | undefined;
  isPlaying(): boolean;
  /** Hears of each element that is routed, which is for good. */
  routed(element: HTMLAudioElement): void;
  onStart(callback: () => void): void;
  callbacks: Set<AudioProcessCallback>;
  lifetime: AbortSignal;
}

/** Gives frequency data each frame, while something plays and someone listens. */
export class Spectrum {
  readonly #tap: Tap;
  readonly #context = new AudioContext();
  readonly #analyser = new AnalyserNode(this.#context);
  readonly #bins = new Uint8Array(this.#analyser.frequencyBinCount);
  readonly #sources = new WeakMap<HTMLAudioElement, MediaElementAudioSourceNode>();
  #source: MediaElementAudioSourceNode | undefined;
  #frame = 0;

  constructor(tap: Tap) {
    this.#tap = tap;
    const { lifetime } = tap;
    const resume = (): void => void this.#context.resume().catch(ignore);
    for (const name of ['click', 'keyup', 'touchend'])
      addEventListener(name, resume, { capture: true, signal: lifetime });
    tap.onStart(() => {
      resume();
      this.wake();
    });
    onAbort(lifetime, () => {
      cancelAnimationFrame(this.#frame);
      this.#context.close().catch(ignore);
    });
    resume();
  }

  wake(): void {
    cancelAnimationFrame(this.#frame);
    const tap = this.#tap;
    if (!tap.callbacks.size || !tap.isPlaying() || tap.lifetime.aborted) return;
    this.#frame = requestAnimationFrame(() => this.wake());
    // An element that is routed into a context that may not run yet falls silent.
    const element = this.#context.state === 'running' && tap.element();
    if (!element || !this.#connect(element)) return;
    this.#analyser.getByteFrequencyData(this.#bins);
    const details = { sampleRate: this.#context.sampleRate };
    for (const callback of tap.callbacks) guarded(() => callback(this.#bins, details));
  }

  #connect(element: HTMLAudioElement): boolean {
    let source = this.#sources.get(element);
    if (!source) {
      try {
        source = this.#context.createMediaElementSource(element);
      } catch {
        // The app has routed this element into a context of its own.
        return false;
      }
      source.connect(this.#context.destination);
      this.#sources.set(element, source);
      this.#tap.routed(element);
    }
    if (source === this.#source) return true;
    this.#source?.disconnect(this.#analyser);
    (this.#source = source).connect(this.#analyser);
    return true;
  }
}
