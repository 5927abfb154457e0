import type Stereo from '../../services/stereo';
import { ignore, onAbort } from '../utils/async';
import { guarded } from '../emitter';
import type { Playback } from '../playback/playback';
import { coreOf } from '../sound/core';
import type { AudioProcessCallback } from '../types';

/** Gives frequency data each frame, while something plays and someone listens. */
export class Spectrum {
  readonly #playback: Playback;
  readonly #callbacks: Set<AudioProcessCallback>;
  readonly #context = new AudioContext();
  readonly #analyser = new AnalyserNode(this.#context);
  readonly #bins = new Uint8Array(this.#analyser.frequencyBinCount);
  readonly #sources = new WeakMap<HTMLAudioElement, MediaElementAudioSourceNode>();
  #source: MediaElementAudioSourceNode | undefined;
  #frame = 0;

  constructor(stereo: Stereo, playback: Playback, callbacks: Set<AudioProcessCallback>) {
    this.#playback = playback;
    this.#callbacks = callbacks;
    const { lifetime } = playback;
    const resume = (): void => void this.#context.resume().catch(ignore);
    for (const name of ['click', 'keyup', 'touchend'])
      addEventListener(name, resume, { capture: true, signal: lifetime });
    stereo.on('audio-played', () => {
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
    const { current, lifetime } = this.#playback;
    if (!this.#callbacks.size || !current.untracked?.isPlaying || lifetime.aborted) return;
    this.#frame = requestAnimationFrame(() => this.wake());
    // An element that is routed into a context that may not run yet falls silent.
    if (this.#context.state !== 'running') return;
    const core = coreOf(current.untracked);
    core.watched(ignore);
    const element = core.watch?.readable?.();
    if (!element || !this.#connect(element)) return;
    this.#analyser.getByteFrequencyData(this.#bins);
    const details = { sampleRate: this.#context.sampleRate };
    for (const callback of this.#callbacks) guarded(() => callback(this.#bins, details));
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
      this.#playback.pool.routed.add(element);
    }
    if (source === this.#source) return true;
    this.#source?.disconnect(this.#analyser);
    (this.#source = source).connect(this.#analyser);
    return true;
  }
}
