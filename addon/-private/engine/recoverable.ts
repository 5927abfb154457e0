import type { Pipeline, PipelineSetup } from './pipeline';
import type { PlayerEvent, ReconnectConfig } from './types';

export const TIMED_OUT = 'Timed out: the server stopped sending audio';

/** What recovery needs of a player. */
export interface Recoverable {
  readonly pipeline: Pipeline | undefined;
  /** Aborts when the player stops wanting to be heard. The next play has a new one. */
  readonly signal: AbortSignal;
  readonly times: ReconnectConfig;
  /** It was asked to play, and has not sounded since. */
  readonly isStarting: boolean;
  /** Whether the same URL would give the rest of the audio, and may be asked for it. */
  mayReconnect(): boolean;
  /** A spare pipeline for the same URL. */
  open(setup: Partial<PipelineSetup>): Pipeline;
  adopt(spare: Pipeline): void;
  end(): void;
  fail(error: string): void;
  notify(event: PlayerEvent): void;
}
