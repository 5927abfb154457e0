import {
  groupByFormat,
  sameFormat,
  secondsOf,
  type AudioFormat,
  type Packet,
} from '../../formats/audio/packet';
import { joinBytes } from '../../formats/bytes';
import { CodedError } from '../../formats/failure-reason';
import { ignore, onAbort } from '../../utils/async';
import { environment } from '../environment';
import { unsupported } from '../reasons';
import { obeysWindowStart, packagingFor, type Packaging } from './packaging';
import { mediaSourceClass } from './support';

export type Span = readonly [start: number, end: number];

/** Appends that follow each other in one format, and so share a header and a `timestampOffset`. */
interface Sequence {
  format: AudioFormat;
  packaging: Packaging;
  start: number;
  samples: number;
}

/** Seconds that are kept behind the playhead. Twice as many may gather before they are removed. */
export const KEPT_BEHIND = 10;
/** Seconds. Browsers round the times that they report. */
export const ROUNDING = 0.002;
/** Times this close, in seconds, are the same time. */
const TOLERANCE = 0.001;
/** A browser that trims only whole frames starts a range this late, and plays across the gap. */
const DROPPED_FRAMES = 0.06;
/** Seconds by which a file's last frame may run past its end in WebKit: about half a frame. */
export const OVERHANG = 0.012;

/** The SourceBuffer is full, and takes more once some has been played. */
export const isBufferFull = (error: unknown): boolean =>
  (error as Error)?.name === 'QuotaExceededError';

export function spansOf(ranges: TimeRanges): Span[] {
  return Array.from({ length: ranges.length }, (_, n) => [ranges.start(n), ranges.end(n)]);
}

/** WebKit keeps only frames that fit whole, by rounded times, so widen the window. */
function appendWindowFor([start, end]: Span, packaging: Packaging): Span {
  if (!environment.isWebKit) return [start, end];
  return [obeysWindowStart(packaging) ? Math.max(0, start - TOLERANCE) : 0, end + OVERHANG];
}

/** Appends packets to an element through Media Source. Operations run in order. */
export class MediaSourceWriter {
  readonly #source: MediaSource;
  readonly #signal: AbortSignal;
  #buffer: SourceBuffer | undefined;
  #type: string | undefined;
  #sequence: Sequence | undefined;
  #windowStart = 0;
  #queue: Promise<unknown>;

  constructor(element: HTMLAudioElement, signal: AbortSignal) {
    const Source = mediaSourceClass();
    if (!Source) throw new CodedError(unsupported('This browser has no Media Source'));
    this.#source = new Source();
    this.#signal = signal;
    this.#queue = this.#next(this.#source, 'sourceopen');

    if (Source !== globalThis.MediaSource) {
      // A ManagedMediaSource opens only on an element that cannot be sent to AirPlay.
      element.disableRemotePlayback = true;
      onAbort(signal, () => (element.disableRemotePlayback = false));
    }
    const url = URL.createObjectURL(this.#source);
    onAbort(signal, () => URL.revokeObjectURL(url));
    element.src = url;
  }

  get buffered(): Span[] {
    const isAttached = this.#source.readyState !== 'closed';
    return isAttached && this.#buffer ? spansOf(this.#buffer.buffered) : [];
  }

  get bufferedEnd(): number | undefined {
    return this.buffered.at(-1)?.[1];
  }

  /** The seconds that will play from that time before a hole or the buffer's end. */
  secondsFrom(time: number): number {
    let reached = time;
    for (const [start, end] of this.buffered) {
      if (start - DROPPED_FRAMES <= reached && end > reached) reached = end;
    }
    return reached - time;
  }

  has(time: number): boolean {
    return this.buffered.some(([start, end]) => start - DROPPED_FRAMES <= time && time < end);
  }

  /** The first packet begins at `time`. Whatever falls outside `window` is trimmed away. */
  append(packets: readonly Packet[], time: number, window: Span = [0, Infinity]): Promise<void> {
    return this.#enqueue(async () => {
      for (const group of groupByFormat(packets)) {
        while (group[0] && time < window[0] - TOLERANCE) {
          if (obeysWindowStart(packagingFor(group[0].format))) break;
          time += secondsOf(group.splice(0, 1));
        }
        if (group.length) await this.#appendGroup(group, time, window);
        time += secondsOf(group);
      }
    });
  }

  remove(start: number, end: number): Promise<void> {
    return this.#enqueue(async () => {
      if (!this.buffered.some((span) => span[0] < end && span[1] > start)) return;
      this.#buffer!.remove(start, end);
      if (end === Infinity) this.#sequence = undefined;
      await this.#next(this.#buffer!, 'updateend');
    });
  }

  /** Removes the frame that begins at this time, if there is one, and all that follow. */
  async removeFrom(time: number): Promise<void> {
    // WebKit also removes the frame that holds the start of a range.
    const start = environment.isWebKit ? time + ROUNDING : time - ROUNDING;
    if ((this.bufferedEnd ?? 0) > time + ROUNDING) await this.remove(start, Infinity);
  }

  async removePlayed(playhead: number): Promise<void> {
    const oldest = this.buffered[0]?.[0] ?? playhead;
    if (playhead - oldest > 2 * KEPT_BEHIND) await this.remove(0, playhead - KEPT_BEHIND);
  }

  /** Clamped to the buffered end, since a browser throws at a lower duration. */
  setDuration(seconds: number): Promise<void> {
    return this.#enqueue(() => {
      if (this.#source.readyState !== 'open') return;
      this.#source.duration = Math.max(seconds, this.bufferedEnd ?? 0);
    });
  }

  /** Without this, an endless element can seek only in its buffer. This is not queued. */
  setSeekable([start, end]: Span): void {
    if (this.#source.readyState === 'open') this.#source.setLiveSeekableRange(start, end);
  }

  end(): Promise<void> {
    return this.#enqueue(() => {
      if (this.#source.readyState === 'open') this.#source.endOfStream();
    });
  }

  async #appendGroup(packets: Packet[], time: number, window: Span): Promise<void> {
    const { format } = packets[0]!;
    const [start] = window;
    const isNew = start !== this.#windowStart || !this.#continues(format, time);
    this.#windowStart = start;
    const sequence = isNew ? this.#beginSequence(format, time) : this.#sequence!;
    const buffer = this.#buffer!;
    // The start may never pass the end, even between two assignments.
    buffer.appendWindowEnd = Infinity;
    [buffer.appendWindowStart, buffer.appendWindowEnd] = appendWindowFor(
      window,
      sequence.packaging,
    );

    const header = isNew ? sequence.packaging.header?.(format) : undefined;
    const media = sequence.packaging.wrap(packets, sequence.samples);
    // A full buffer throws, and then the header must be appended again.
    if (isNew) this.#sequence = undefined;
    buffer.appendBuffer(header ? joinBytes([header, media]) : media);
    this.#sequence = sequence;
    for (const { samples } of packets) sequence.samples += samples;
    await this.#next(buffer, 'updateend');
  }

  #continues(format: AudioFormat, time: number): boolean {
    const sequence = this.#sequence;
    if (!sequence || !sameFormat(format, sequence.format)) return false;
    return Math.abs(sequence.start + sequence.samples / format.sampleRate - time) < TOLERANCE;
  }

  #beginSequence(format: AudioFormat, start: number): Sequence {
    const packaging = packagingFor(format);
    if (!this.#buffer) this.#buffer = this.#source.addSourceBuffer(packaging.type);
    else if (packaging.type !== this.#type) this.#buffer.changeType(packaging.type);
    this.#type = packaging.type;
    this.#buffer.timestampOffset = start;
    return { format, packaging, start, samples: 0 };
  }

  /** Once the signal has aborted, operations do nothing. */
  #enqueue(operation: () => void | Promise<void>): Promise<void> {
    const result = this.#queue.then(() => (this.#signal.aborted ? undefined : operation()));
    this.#queue = result.catch(ignore);
    return result;
  }

  #next(target: EventTarget, name: string): Promise<unknown> {
    return new Promise((resolve) => target.addEventListener(name, resolve, { once: true }));
  }
}
