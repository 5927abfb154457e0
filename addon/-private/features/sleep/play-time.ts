import { environment } from '../../engine/environment';
import type { Track } from '../../track/track';

interface Sample {
  connection: object | undefined;
  position: number;
  rate: number;
  timeSaved: number;
  at: number;
}

/** A live window or a receiver's remote control can move the position with no seek event. */
function hasSteadyPosition({ adapter, capabilities }: Track): boolean {
  const sound = adapter?.sound;
  return !!capabilities.media && !(sound!.isLive && sound!.isSeekable);
}

/** Measures audible time: by the element's clock where possible, else by the wall clock. */
export class PlayTime {
  /** Set while the track is audible. */
  #sample: Sample | undefined;

  /** The audible milliseconds since the last call. A rise in `timeSaved` was skipped, and not played. */
  take(track: Track | undefined, rate: number, timeSaved: number): number {
    const before = this.#sample;
    const connection = track?.adapter;
    const now = {
      connection,
      position: track?.position ?? 0,
      rate,
      timeSaved,
      at: environment.now(),
    };
    this.#sample = track?.isAudible ? now : undefined;
    if (!before || before.connection !== connection) return 0;
    if (!hasSteadyPosition(track!)) return now.at - before.at;
    const trimmed = timeSaved - before.timeSaved;
    return Math.max(0, now.position - before.position - trimmed) / before.rate;
  }

  /** What a seek passes over was not heard. */
  onSeek(position: number): void {
    if (this.#sample) this.#sample.position = position;
  }
}
