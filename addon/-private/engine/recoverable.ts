import type { Pipeline, PipelineSetup } from './pipeline';
import type { PlayerEvent } from './player-types';
import type { RetryPolicy } from './retry';

export const TIMED_OUT = 'Timed out: the server stopped sending audio';

export interface Recoverable {
  readonly pipeline: Pipeline | undefined;
  readonly retry: RetryPolicy;
  /** If false, the player only records. */
  readonly shouldPlay: boolean;
  /** `play` was called, and nothing has been audible since. */
  readonly isStarting: boolean;
  /** Whether the same URL would give the rest of the audio, and may be asked for it. */
  mayReconnect(pipeline: Pipeline): boolean;
  open(setup: Partial<PipelineSetup>): Pipeline;
  adopt(spare: Pipeline): void;
  end(): void;
  fail(error: string): void;
  notify(event: PlayerEvent): void;
}
