import { playerLinkOf } from '../connections/element-sound';
import { readableElement } from '../engine/read-access';
import type { Playback } from '../playback/playback';
import type { AudioProcessCallback } from '../playback/types';
import { ignore, onAbort } from '../utils/async';
import { guarded } from '../utils/emitter';
import { untracked } from '../utils/tracking';
import { resumeOnGesture } from '../utils/gestures';

type Host = Pick<Playback, 'audible' | 'lifetime' | 'on' | 'settings'>;

/** Gives frequency data each frame, while something plays and someone listens. */
export class Spectrum {
  readonly #host: Host;
  readonly #callbacks: Set<AudioProcessCallback>;
  readonly #context: AudioContext;
  readonly #analyser: AnalyserNode;
  readonly #bins: Uint8Array<ArrayBuffer>;
  readonly #sources = new WeakMap<HTMLAudioElement, MediaElementAudioSourceNode>();
  #source: MediaElementAudioSourceNode | undefined;
  #frame = 0;

  constructor(host: Host, context: AudioContext, callbacks: Set<AudioProcessCallback>) {
    this.#host = host;
    this.#callbacks = callbacks;
    this.#context = context;
    this.#analyser = new AnalyserNode(context);
    this.#bins = new Uint8Array(this.#analyser.frequencyBinCount);

    resumeOnGesture(context, host.lifetime);
    host.on('audio-played', () => this.wake());
    host.on('output-changed', () => this.#followOutput());
    if (host.settings.pool.outputDevice) this.#followOutput();
    onAbort(host.lifetime, () => {
      cancelAnimationFrame(this.#frame);
      context.close().catch(ignore);
    });
  }

  wake(): void {
    this.#context.resume().catch(ignore);
    untracked(() => this.#analyse());
  }

  /** An element that is analysed sounds wherever the context does. */
  #followOutput(): void {
    const context = this.#context as { setSinkId?(id: string): Promise<void> };
    context.setSinkId?.(this.#host.settings.pool.outputDevice ?? '').catch(ignore);
  }

  #analyse(): void {
    cancelAnimationFrame(this.#frame);
    const { audible, lifetime } = this.#host;
    if (!this.#callbacks.size || !audible?.isPlaying || lifetime.aborted) return;
    this.#frame = requestAnimationFrame(() => this.#analyse());
    // An element that is routed into a context that may not run yet falls silent.
    if (this.#context.state !== 'running') return;
    const player = playerLinkOf(audible.adapter?.sound)?.player;
    const element = player && readableElement(player);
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
      this.#host.settings.pool.routed.add(element);
    }
    if (source === this.#source) return true;
    this.#source?.disconnect(this.#analyser);
    (this.#source = source).connect(this.#analyser);
    return true;
  }
}
