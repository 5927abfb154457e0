import type { XhrOptions } from '../types';

/** A short sound that has been decoded, and can play several times at once. */
export interface Clip {
  /** Returns a function that stops this voice. `onEnded` is for a voice that ran to its end. */
  start(loop: boolean, onEnded: () => void): () => void;
  mute(isMuted: boolean): void;
}

/** The clip is unloaded when the signal aborts. */
export type LoadClip = (url: string, signal: AbortSignal, xhr?: XhrOptions) => Promise<Clip>;
