import { clamp, toNumber } from '../formats/numbers';
import { batch } from '../utils/emitter';
import type { Adapter } from './adapter';
import type { Playhead } from './playhead';
import { CUED, EXACT, type Resume } from './resume';
import { isOngoing, isPlaying, shouldPlay, type Status } from './status';
import type { Trim } from './trim';
import type { Fields } from './types';

export type SeekEvent =
  'audio-position-will-change' | 'audio-will-rewind' | 'audio-will-fast-forward';

interface SeekedTrack {
  readonly adapter: Adapter | undefined;
  readonly status: Status;
  readonly trim: Trim;
  /** Where the connection is, or waits to start. */
  readonly place: number | undefined;
  trigger(name: string, fields: Fields): void;
  finish(): void;
}

/** A seek is audible, so a start within this many ms of the position needs none. */
const START_TOLERANCE = 50;

/** Moves a track within its audio, and records how it came to where it is. */
export class Seeker {
  resume: Resume = CUED;
  readonly #track: SeekedTrack;
  readonly #playhead: Playhead;

  constructor(track: SeekedTrack, playhead: Playhead) {
    this.#track = track;
    this.#playhead = playhead;
  }

  seek(to: unknown, event: SeekEvent, resume: Resume = EXACT): void {
    const track = this.#track;
    const asked = toNumber(to);
    const sound = track.adapter?.sound;
    if (asked === undefined || !sound?.isSeekable) return;
    const newPosition = clamp(asked, 0, Math.min(sound.duration || Infinity, 2 ** 53));
    track.trigger(event, { currentPosition: this.#playhead.position, newPosition });
    if (newPosition >= track.trim.end) return track.finish();
    this.resume = isOngoing(track.status) ? EXACT : resume;
    batch(() => this.#move(newPosition));
  }

  cue(position: number, given: Resume): void {
    const { adapter, status, trim } = this.#track;
    if (!adapter) return;
    const isPastEnd = position >= Math.min(trim.end, adapter.sound.duration || Infinity);
    const resume = isPastEnd ? CUED : given;
    const isBeginning = isPastEnd || (resume === CUED && position <= 0);
    // A silent track rests at 0, so that it gains no place. Its next start skips the intro.
    const beginning = isOngoing(status) ? trim.start : 0;
    const place = isBeginning ? beginning : Math.max(0, position);
    if (this.#isAwayFrom(place, adapter)) this.seek(place, 'audio-position-will-change', resume);
    else if ((isBeginning || resume !== CUED) && !isOngoing(status)) this.resume = resume;
  }

  /** Moves the connection to where it will start, with no seek event. See `holdPlace`. */
  cueStart(start: number): void {
    const { adapter, status, place = start } = this.#track;
    if (!adapter?.sound.isSeekable || Math.abs(start - place) <= START_TOLERANCE) return;
    if (isPlaying(status)) return this.#move(start);
    this.holdPlace(this.#playhead.position, start);
    adapter.seek(start);
  }

  /**
   * The connection waits at `start`, past an intro or rewound. The position stays at `place` until
   * the track plays, so a start that never comes moves nothing that is shown or saved.
   */
  holdPlace(place: number, start: number): void {
    this.#playhead.hold(place, start);
  }

  /** Goes back to 0, after an end or a stop. */
  reset(): void {
    const { adapter, status, trim } = this.#track;
    this.resume = CUED;
    this.#playhead.release();
    this.#playhead.move(adapter?.sound.isSeekable ? adapter.seek(0) : 0);
    // A listener of the stop's `audio-paused` may have played the track again.
    if (shouldPlay(status) && trim.start) this.cueStart(trim.start);
  }

  #isAwayFrom(place: number, adapter: Adapter): boolean {
    const { isHeld, position } = this.#playhead;
    return isHeld ? Math.abs(place - position) > START_TOLERANCE : adapter.isAwayFrom(place);
  }

  #move(position: number): void {
    const { adapter } = this.#track;
    this.#playhead.release();
    if (adapter) this.#playhead.move(adapter.seek(position));
  }
}
