import type { Track } from '../../track/track';
import type { Mixer } from '../mixer';

/** Two tracks, the second of which would be played if the first ended now. */
export interface TrackPair {
  current: Track;
  next: Track;
  start: number;
  mixer: Pick<Mixer, 'applyLevels' | 'rateOf' | 'setGain'>;
}

/** The position at which a loaded file ends. Unlike `Track.end`, it is 0 for an unknown length. */
export function playsUntil({ adapter, trim }: Track): number {
  return Math.min(trim.end, adapter!.sound.duration);
}

/** A transition that has the next track playing by the time that the current one ends. */
export interface Join {
  readonly pair: TrackPair;
  /** Whether the join is still possible for the two tracks' connections. */
  readonly isIntact: boolean;
  /** Follows the current track. Returns the milliseconds after which it must be called again. */
  update?(crossfade: number): number | undefined;
  /** Pauses the next track and puts it back, unless it has become current. */
  end(): void;
}
