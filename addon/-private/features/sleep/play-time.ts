import { environment } from '../../engine/environment';
import type { Track } from '../../track/track';

interface Sample {
  connection: object | undefined;
  position: number;
  rate: number;
  at: number;
}

/** A window's edge and a receiver's remote control move a position with no seek to tell of it. */
function hasSteadyPosition({ adapter, capabilities }: Track): boolean {
  const sound = adapter?.sound;
  return !!capabilities.media && !(sound!.isLive && sound!.isSeekable);
}

/** Measures the time in which audio is heard: by its own clock where it can, which is exact. */
export class PlayTime {
  /** There is one while the track is heard. */
  #sample: Sample | undefined;

  /** The milliseconds heard since the last call. */
  take(track: Track | undefined, rate: number): number {
    const before = this.#sample;
    const connection = track?.adapter;
    const now = { connection, position: track?.position ?? 0, rate, at: environment.now() };
    this.#sample = track?.isAudible ? now : undefined;
    if (!before || before.connection !== connection) return 0;
    if (!hasSteadyPosition(track!)) return now.at - before.at;
    return Math.max(0, now.position - before.position) / before.rate;
  }

  /** What a seek passes over was not heard. */
  onSeek(position: number): void {
    if (this.#sample) this.#sample.position = position;
  }
}
