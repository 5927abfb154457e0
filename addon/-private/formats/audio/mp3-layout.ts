import { clamp } from '../numbers';
import type { SeekPoint } from './audio-file';
import type { Mp3Part } from './mp3-part';

/** A header may be out by this much: extra bytes are a tag, and missing bytes a miscount. */
const SLACK_BYTES = 4096;
/** An estimated bit rate is corrected only if it is out by this fraction. */
const TOLERANCE = 0.02;
/** Less audio than this says little about a variable bit rate. */
const MIN_COUNTED_SECONDS = 5;

function interpolate(
  points: SeekPoint[],
  from: keyof SeekPoint,
  to: keyof SeekPoint,
  value: number,
): number {
  const index = points.findIndex((point) => point[from] > value);
  if (index <= 0) return points.at(index)![to];
  const [low, high] = [points[index - 1]!, points[index]!];
  return low[to] + ((high[to] - low[to]) * (value - low[from])) / (high[from] - low[from]);
}

/**
 * Maps between times and bytes in an MP3. Headers are trusted as far as the file's size agrees, and
 * any bytes after them count as audio until they prove not to be.
 */
export class Mp3Layout {
  readonly #file: { readonly size: number };
  readonly #points: SeekPoint[] = [];
  #last!: Mp3Part;
  /** Bytes a second after the last point. */
  #rate = 0;
  #trailerBytes = 0;
  isConstant = true;

  constructor(first: Mp3Part, file: { readonly size: number }) {
    this.#file = file;
    this.add(first);
  }

  get statedEnd(): SeekPoint {
    return this.#points.at(-1)!;
  }

  /** Another part may begin at `statedEnd`. */
  get mayHaveMore(): boolean {
    return !!this.#last.stated && this.#surplus > SLACK_BYTES;
  }

  get end(): SeekPoint {
    const byte = this.#file.size - this.#trailerBytes;
    if (this.#matchesFileSize) return this.statedEnd;
    if (this.#surplus < 0) return { byte, time: interpolate(this.#points, 'byte', 'time', byte) };
    return { byte, time: this.statedEnd.time + this.#surplus / this.#rate };
  }

  /** Seconds. */
  get padding(): number {
    return this.#matchesFileSize ? this.#last.padding : 0;
  }

  get #surplus(): number {
    return this.#file.size - this.#trailerBytes - this.statedEnd.byte;
  }

  get #matchesFileSize(): boolean {
    return !!this.#last.stated && Math.abs(this.#surplus) <= SLACK_BYTES;
  }

  add(part: Mp3Part): void {
    const { start, stated } = part;
    const time = this.#points.at(-1)?.time ?? 0;
    const steps = (!part.isConstant && stated?.seekTable) || [0];
    for (const [index, step] of steps.entries()) {
      const byte = start + ((stated?.bytes ?? 0) * step) / 256;
      this.#points.push({
        byte: Math.max(byte, this.#points.at(-1)?.byte ?? 0),
        time: time + ((stated?.seconds ?? 0) * index) / steps.length,
      });
    }
    if (stated) this.#points.push({ byte: start + stated.bytes, time: time + stated.seconds });
    this.#last = part;
    this.#rate = stated ? stated.bytes / stated.seconds : part.rate;
    const keepsItsRate = Math.abs(this.#rate / part.rate - 1) < TOLERANCE / 10;
    this.isConstant &&= part.isConstant && keepsItsRate;
  }

  /** Call when the bytes after `statedEnd` prove to be a tag or a picture. */
  endAtStatedEnd(): void {
    this.#trailerBytes += this.#surplus;
  }

  correct({ byte, time }: SeekPoint): void {
    const stated = this.statedEnd;
    if (byte - stated.byte <= SLACK_BYTES || time - stated.time < MIN_COUNTED_SECONDS) return;
    if (byte > this.end.byte) this.#trailerBytes = 0;
    const rate = (byte - stated.byte) / (time - stated.time);
    if (Math.abs(rate / this.#rate - 1) < TOLERANCE) return;
    this.#rate = rate;
    this.isConstant = false;
  }

  byteAt(time: number): number {
    const { end } = this;
    const byte = interpolate(this.#pointsUpTo(end), 'time', 'byte', time);
    return Math.floor(clamp(byte, this.#points[0]!.byte, end.byte - SLACK_BYTES));
  }

  timeAt(byte: number): number {
    return interpolate(this.#pointsUpTo(this.end), 'byte', 'time', byte);
  }

  #pointsUpTo(end: SeekPoint): SeekPoint[] {
    return [...this.#points.filter(({ byte }) => byte < end.byte), end];
  }
}
