import type { Identifier } from '../formats/identifier';
import type { LoadOptions } from '../track/types';
import type { Resolution, ResolveContext } from '../types';
import type { LoadResult } from '../versions/types';

/** What the core and the features call on the service, so that an app's subclass sees those calls. */
export interface ServiceCalls {
  readonly useSharedAudioAccess: boolean;
  play(identifier: Identifier, options?: LoadOptions): Promise<LoadResult>;
  resolveAudio(url: string, context: ResolveContext): Resolution | PromiseLike<Resolution>;
  pause(): void;
  stop(): void;
  removeSound(identifier: Identifier): void;
  /** Runs a task, for a call that an app has made on a Sound and not on the service. */
  _request(intent: 'play' | 'load', id: Identifier, options?: LoadOptions): Promise<LoadResult>;
}
