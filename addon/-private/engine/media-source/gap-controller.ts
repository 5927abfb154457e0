import { environment } from '../environment';
import type { FileFeed } from './file-feed';
import type { MediaSourceWriter } from './writer';

/** With fewer seconds buffered, the playhead counts as at a hole or the buffer's end. */
export const RUNNING_OUT = 0.5;
/** Seconds. A longer hole may be audio that the browser has evicted, and is appended again first. */
const SMALL_HOLE = 1;

/** Finds holes, evictions and decoder stalls, from what the SourceBuffer really holds. */
export class GapController {
  readonly #writer: MediaSourceWriter;
  /** Where the buffer was last refilled, until the playhead has moved on. */
  #refilledAt: number | undefined;
  /** Where the clock last stopped with audio buffered. */
  #stalledAt: number | undefined;

  constructor(writer: MediaSourceWriter) {
    this.#writer = writer;
  }

  refilled(time: number): void {
    this.#refilledAt = time;
  }

  moved(time: number): void {
    if (!this.wasRefilledAt(time)) this.#refilledAt = undefined;
  }

  wasRefilledAt(time: number): boolean {
    return Math.abs(time - (this.#refilledAt ?? Infinity)) < SMALL_HOLE;
  }

  /** Where the audio resumes, if the playhead is at a hole in what this feed has appended. */
  holeEnd(time: number, { appendedTo }: FileFeed): number | undefined {
    const { buffered } = this.#writer;
    // A seek can fail while GStreamer is taking its first audio.
    if (environment.usesGStreamer && !time && this.#writer.has(time)) return undefined;
    const [resumesAt = Infinity] = buffered.find(([start]) => start > time) ?? [];
    const isAtEdge = !buffered.some(([start, end]) => start <= time && time + RUNNING_OUT < end);
    const isHole = resumesAt - time < SMALL_HOLE || this.wasRefilledAt(time);
    return isAtEdge && isHole && resumesAt < appendedTo ? resumesAt : undefined;
  }

  wasEvicted(time: number, { from, appendedTo }: FileFeed): boolean {
    const wasAppended = time >= from && time + SMALL_HOLE < appendedTo;
    return wasAppended && this.#writer.secondsFrom(time) <= RUNNING_OUT;
  }

  /** A decoder can stop with audio buffered and no error: two stalls at one time show it. */
  hasDecoderStopped(time: number): boolean {
    const before = this.#stalledAt;
    this.#stalledAt = this.#writer.secondsFrom(time) > SMALL_HOLE ? time : undefined;
    return before === time && this.#stalledAt === time;
  }
}
