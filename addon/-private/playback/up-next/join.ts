import type { Track } from '../../track/track';
import type { Mixer } from '../mixer';

/** Two tracks, the second of which would be played if the first ended now. */
export interface TrackPair {
  current: Track;
  next: Track;
  /** The position at which the next one begins. */
  start: number;
  mixer: Mixer;
}

/** A way to have the next track sounding by the time that the current one has ended. */
export interface Join {
  readonly pair: TrackPair;
  /** Whether it still fits the two tracks as they are now. */
  readonly isIntact: boolean;
  /** Follows the current track. Returns the milliseconds after which it must be called again. */
  update?(crossfade: number): number | undefined;
  /** Unless the next track has been played by now, that is left silent, and where it was. */
  end(): void;
}
