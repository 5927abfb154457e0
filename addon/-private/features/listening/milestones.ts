import { lengthOf, withRange, type Range } from '../../formats/played-ranges';
import type { Track } from '../../track/track';

const PERCENTS = [25, 50, 75, 95];

/** Fires `audio-milestone` as shares of a trimmed file are played. Replayed audio counts once. */
export class Milestones {
  readonly #heard = new WeakMap<Track, { ranges: Range[]; reached: number }>();
  /** Where each track that is fading in began. */
  readonly #earlyStarts = new WeakMap<Track, number>();

  /** Audio played early, in a crossfade or a join, counts once the track becomes current. */
  followEarly(track: Track): void {
    const start = this.#earlyStarts.get(track);
    if (track.isEarly) return void this.#earlyStarts.set(track, start ?? track.position);
    this.#earlyStarts.delete(track);
    if (start !== undefined && track.shouldPlay) this.add(track, [start, track.position]);
  }

  add(track: Track, range: Range): void {
    const sound = track.adapter?.sound;
    if (!sound?.duration || sound.isLive) return;
    const before = this.#heard.get(track) ?? { ranges: [], reached: 0 };
    const ranges = withRange(before.ranges, range);
    const length = track.end - track.trim.start;
    const reached = Math.max(before.reached, (100 * lengthOf(ranges)) / length);
    this.#heard.set(track, { ranges, reached });
    for (const percent of PERCENTS) {
      if (before.reached < percent && percent <= reached)
        track.trigger('audio-milestone', { percent });
    }
  }

  forget(track: Track): void {
    this.#heard.delete(track);
  }
}
