import type { Core } from '../core';
import { environment } from '../engine/environment';
import type { AudioProcessCallback } from '../types';
import { ignore, onAbort } from '../utils/async';
import { guarded } from '../utils/emitter';
import { resumeOnGesture } from '../utils/gestures';
import { untracked } from '../utils/tracking';

type Collaborators = Pick<Core, 'events' | 'playback' | 'settings' | 'swapper'>;

interface Graph {
  context: AudioContext & { setSinkId?(id: string): Promise<void> };
  analyser: AnalyserNode;
  bins: Uint8Array<ArrayBuffer>;
}

/** Gives frequency data each frame, while something plays and someone listens. */
export class Spectrum {
  readonly #core: Collaborators;
  readonly #callbacks = new Set<AudioProcessCallback>();
  readonly #sources = new WeakMap<HTMLAudioElement, MediaElementAudioSourceNode>();
  #graph: Graph | undefined;
  #source: MediaElementAudioSourceNode | undefined;
  #frame = 0;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  listen(given: AudioProcessCallback): () => void {
    // iOS suspends Web Audio when the screen locks, which would silence the audio.
    const isSafe = environment.isBrowser && !(environment.isWebKit && environment.isTouch);
    if (!isSafe || !environment.createAudioContext) return ignore;
    const callback: AudioProcessCallback = (...args) => given(...args);
    this.#callbacks.add(callback);
    this.#graph ??= this.#build(environment.createAudioContext());
    this.#update();
    return () => {
      this.#callbacks.delete(callback);
      this.#update();
    };
  }

  /** An element can have only one source node, so the app shares the spectrum's. */
  sourceOf(element: HTMLAudioElement): MediaElementAudioSourceNode {
    if (!environment.createAudioContext) throw new Error('Web Audio is not available here');
    const { context } = (this.#graph ??= this.#build(environment.createAudioContext()));
    const known = this.#sources.get(element);
    if (known) return known;
    const source = context.createMediaElementSource(element);
    source.connect(context.destination);
    context.resume().catch(ignore);
    this.#sources.set(element, source);
    this.#core.settings.pool.routed.add(element);
    return source;
  }

  /** A routed element plays on its context's device, and not every context has `setSinkId`. */
  get #canFollowOutput(): boolean {
    return !this.#core.settings.pool.outputDevice || !!this.#graph?.context.setSinkId;
  }

  #build(context: Graph['context']): Graph {
    const { events, settings } = this.#core;
    const followOutput = (): void =>
      void context.setSinkId?.(settings.pool.outputDevice ?? '').catch(ignore);
    resumeOnGesture(context, settings.lifetime);
    if (settings.pool.outputDevice) followOutput();
    events.on('output-changed', followOutput);
    for (const name of ['audio-played', 'output-changed'] as const)
      events.on(name, () => this.#update());
    onAbort(settings.lifetime, () => {
      cancelAnimationFrame(this.#frame);
      context.close().catch(ignore);
    });
    const analyser = new AnalyserNode(context);
    return { context, analyser, bins: new Uint8Array(analyser.frequencyBinCount) };
  }

  #update(): void {
    this.#core.settings.pool.wantsReadable = this.#callbacks.size > 0 && this.#canFollowOutput;
    this.#graph!.context.resume().catch(ignore);
    untracked(() => (this.#canFollowOutput ? this.#analyse(this.#graph!) : this.#leaveGraph()));
  }

  /** An element cannot leave a Web Audio graph, so swap the sound to a new element. */
  #leaveGraph(): void {
    const { playback, settings, swapper } = this.#core;
    const { active } = playback;
    const element = active?.capabilities.media?.element;
    if (element && settings.pool.routed.has(element))
      swapper.swap(active, active.adapter!.sound.connectionKey).catch(ignore);
  }

  #analyse(graph: Graph): void {
    const { playback, settings } = this.#core;
    const { active } = playback;
    const isNeeded =
      this.#callbacks.size > 0 && this.#canFollowOutput && !settings.lifetime.aborted;
    cancelAnimationFrame(this.#frame);
    if (!isNeeded || !active?.isPlaying) return;
    this.#frame = requestAnimationFrame(() => this.#analyse(graph));
    // An element that is routed into a context that may not run yet falls silent.
    if (graph.context.state !== 'running') return;
    const element = active.capabilities.media?.readableElement();
    if (!element || !this.#connect(graph, element)) return;
    graph.analyser.getByteFrequencyData(graph.bins);
    const details = { sampleRate: graph.context.sampleRate };
    for (const callback of this.#callbacks) guarded(() => callback(graph.bins, details));
  }

  #connect({ analyser }: Graph, element: HTMLAudioElement): boolean {
    let source;
    try {
      source = this.sourceOf(element);
    } catch {
      // The app has routed this element into a context of its own.
      return false;
    }
    if (source === this.#source) return true;
    this.#source?.disconnect(analyser);
    (this.#source = source).connect(analyser);
    return true;
  }
}
