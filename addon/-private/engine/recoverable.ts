import type { FailureReason } from '../formats/failure-reason';
import type { Pipeline, PipelineSetup } from './pipeline';
import type { PlayerEvent } from './player-types';
import type { RetryPolicy } from './retry';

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
  fail(reason: FailureReason): void;
  notify(event: PlayerEvent): void;
}
