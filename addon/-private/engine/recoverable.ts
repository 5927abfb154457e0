import type { Pipeline, PipelineSetup } from './pipeline';
import type { PlayerEvent } from './player-types';
import type { RetryPolicy } from './retry';

export const TIMED_OUT = 'Timed out: the server stopped sending audio';

/** What recovery needs of a player. */
export interface Recoverable {
  readonly pipeline: Pipeline | undefined;
  readonly retry: RetryPolicy;
  /** It is meant to be heard. Otherwise it only records. */
  readonly shouldPlay: boolean;
  /** It was asked to play, and has not sounded since. */
  readonly isStarting: boolean;
  /** Whether the same URL would give the rest of the audio, and may be asked for it. */
  mayReconnect(pipeline: Pipeline): boolean;
  /** A spare pipeline for the same URL. */
  open(setup: Partial<PipelineSetup>): Pipeline;
  adopt(spare: Pipeline): void;
  end(): void;
  fail(error: string): void;
  notify(event: PlayerEvent): void;
}
