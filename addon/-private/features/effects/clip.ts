import type { XhrOptions } from '../../engine/types';

/** A short sound that has been decoded, and can play several times at once. */
export interface Clip {
  /** Returns a function that stops this voice. `onOver` is called if it ends or is dropped. */
  start(loop: boolean, onOver: (hasEnded: boolean) => void): () => void;
  mute(isMuted: boolean): void;
}

/** The clip is unloaded when the signal aborts. */
export type LoadClip = (url: string, signal: AbortSignal, xhr?: XhrOptions) => Promise<Clip>;
