import { playerLinkOf } from '../../connections/element-sound';
import { environment } from '../../engine/environment';
import type { Track } from '../../track/track';

interface Mark {
  connection: object | undefined;
  position: number;
  at: number;
}

/** A window's edge and a receiver's remote control move a position with no seek to tell of it. */
function hasSteadyPosition({ adapter }: Track): boolean {
  const sound = adapter?.sound;
  return !!playerLinkOf(sound) && !(sound!.isLive && sound!.isSeekable);
}

/** Measures time spent playing: by the audio's own clock where it can, which stands still in a stall. */
export class PlayTime {
  /** There is one while the track is playing. */
  #mark: Mark | undefined;

  /** The milliseconds played since the last call. */
  take(track: Track | undefined, rate: number): number {
    const before = this.#mark;
    const now = {
      connection: track?.adapter,
      position: track?.position ?? 0,
      at: environment.now(),
    };
    this.#mark = track?.status.name === 'playing' ? now : undefined;
    if (!before || before.connection !== now.connection) return 0;
    if (!hasSteadyPosition(track!)) return now.at - before.at;
    return Math.max(0, now.position - before.position) / rate;
  }

  /** What a seek passes over was not played. */
  noteSeek(position: number): void {
    if (this.#mark) this.#mark.position = position;
  }
}
