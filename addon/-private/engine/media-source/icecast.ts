import { secondsOf } from '../../formats/audio/packet';
import { Recording } from '../../formats/audio/recording';
import { isPacket, type StationPart } from '../../formats/audio/station-reader';
import { reasonOf } from '../../formats/failure-reason';
import type { NowPlaying } from '../../formats/now-playing';
import { clamp, toNumber } from '../../formats/numbers';
import { onAbort, withResolvers, type Resolvers } from '../../utils/async';
import type { Source, SourceContext } from '../source';
import { IcecastReceiver } from './icecast-receiver';
import { MediaSourceWriter, type Span } from './writer';

// Every time in this file is in seconds on the element's clock.

const MAX_TIME_SHIFT = 3600;
/** How much to append ahead of the playhead. The rest waits in the recording. */
const APPENDED_AHEAD = 30;
/** Reading pauses when the server is this far ahead, beyond the time shift. */
const MAX_AHEAD = 120;
/** The live edge lies at least this far before the newest audio, or playing there would stutter. */
const MIN_MARGIN = 1;
/** A reconnect within the burst loses nothing, so time out after this share of it. */
const SHARE_OF_BURST = 0.6;
const MIN_IDLE_TIMEOUT = 2;

/** Plays a station through Media Source, from a recording that outlasts any one request. */
class IcecastSource implements Source {
  readonly isScripted = true;
  readonly #context: SourceContext;
  readonly #writer: MediaSourceWriter;
  readonly #receiver: IcecastReceiver;
  readonly #recording = new Recording();
  readonly #titles: { time: number; nowPlaying: NowPlaying | undefined }[] = [];
  #cursor = 0;
  #isFeeding = false;
  #isFinished = false;
  #room: Resolvers<void> | undefined;

  constructor(context: SourceContext) {
    this.#context = context;
    this.#writer = new MediaSourceWriter(context.element, context.signal);
    void this.#writer.setDuration(Infinity);
    this.#receiver = new IcecastReceiver(context, {
      secondsBuffered: () => this.#secondsBuffered,
      receive: (parts) => this.#receive(parts),
      cut: (reason) => context.cut(reason),
    });
    context.listen('timeupdate', () => this.#update());
    context.listen('waiting', () => this.#refillIfEvicted());
    onAbort(context.signal, () => this.#room?.resolve());
  }

  get isLive(): boolean {
    return this.#receiver.isLive || this.#timeShift > 0;
  }

  get recordedAhead(): number | undefined {
    return this.#timeShift ? this.#secondsBuffered : undefined;
  }

  get idleTimeout(): number | undefined {
    if (!this.#timeShift || this.#isFull) return undefined;
    return 1000 * Math.max(MIN_IDLE_TIMEOUT, SHARE_OF_BURST * this.#receiver.burst);
  }

  findEndOf(earlier: Source): number | undefined {
    if (!(earlier instanceof IcecastSource)) return undefined;
    const end = this.#receiver.findEndOf(earlier.#receiver, this.#recording.read(0));
    return clamp(end, this.#recording.start, this.#recording.end);
  }

  window(): Span | undefined {
    if (!this.#timeShift) return undefined;
    const edge = this.#edge;
    return [Math.max(this.#recording.start, edge - this.#timeShift), edge];
  }

  seek(time: number): void {
    this.#writer.setSeekable([0, this.#recording.end]);
    this.#context.element.currentTime = time;
    if (!this.#writer.has(time)) this.#refill(time);
    this.#update();
  }

  play(): void {
    const start = this.window()?.[0] ?? 0;
    if (this.#context.isPaused && this.#playhead < start) this.seek(start);
  }

  reconnect(signal: AbortSignal, timeout: number): Promise<void> {
    return this.#receiver.reconnect(signal, timeout);
  }

  finish(): void {
    this.#isFinished = true;
    void this.#feed();
  }

  get #timeShift(): number {
    const ms = toNumber(this.#context.request.options.timeShift) ?? 0;
    return clamp(ms / 1000, 0, MAX_TIME_SHIFT);
  }

  get #playhead(): number {
    return this.#context.element.currentTime;
  }

  /** Where a listener who tuned in now would start. */
  get #edge(): number {
    return Math.max(0, this.#recording.end - clamp(this.#receiver.burst, MIN_MARGIN, MAX_AHEAD));
  }

  get #secondsBuffered(): number {
    return this.#recording.end - this.#playhead;
  }

  get #recordsWhilePaused(): boolean {
    return this.#context.isPaused && this.#timeShift > 0;
  }

  get #isFull(): boolean {
    return !this.#recordsWhilePaused && this.#secondsBuffered > this.#timeShift + MAX_AHEAD;
  }

  #receive(parts: StationPart[]): Promise<void> | undefined {
    for (const part of parts) {
      if (isPacket(part)) this.#recording.add(part);
      else this.#addTitle(part.nowPlaying);
    }
    this.#context.arrived();
    this.#update();
    return this.#isFull ? (this.#room ??= withResolvers()).promise : undefined;
  }

  #addTitle(nowPlaying: NowPlaying | undefined): void {
    const last = this.#titles.at(-1);
    const isSame =
      last?.nowPlaying?.title === nowPlaying?.title &&
      last?.nowPlaying?.artist === nowPlaying?.artist;
    // The first title is sent a little way in, but names what came before it too.
    if (!last || !isSame) this.#titles.push({ time: last ? this.#recording.end : 0, nowPlaying });
  }

  #update(): void {
    const playhead = this.#playhead;
    const oldest = this.#edge - this.#timeShift;
    this.#recording.forget(this.#recordsWhilePaused ? oldest : Math.min(oldest, playhead));
    while (this.#titles[1] && this.#titles[1].time <= this.#recording.start) this.#titles.shift();

    const title = this.#titles.findLast(({ time }) => time <= playhead);
    if (title && title.nowPlaying !== this.#context.details.nowPlaying) {
      this.#context.report({ nowPlaying: title.nowPlaying });
    }
    if (!this.#isFull) {
      this.#room?.resolve();
      this.#room = undefined;
    }
    void this.#feed();
  }

  #refill(time: number): void {
    this.#cursor = time;
    this.#writer
      .remove(0, Infinity)
      .catch((error) => this.#context.fail(reasonOf(error, 'unsupported')));
  }

  #refillIfEvicted(): void {
    const playhead = this.#playhead;
    const wasAppended = this.#cursor > playhead + MIN_MARGIN && !this.#isFeeding;
    if (wasAppended && !this.#writer.has(playhead + MIN_MARGIN / 2)) this.seek(playhead);
  }

  async #feed(): Promise<void> {
    if (this.#isFeeding) return;
    this.#isFeeding = true;
    try {
      while (this.#cursor < this.#playhead + APPENDED_AHEAD && !this.#context.signal.aborted) {
        const { time, packets } = this.#recording.read(this.#cursor);
        if (!packets.length) {
          if (this.#isFinished) await this.#writer.end();
          break;
        }
        this.#cursor = time + secondsOf(packets);
        await this.#writer.append(packets, time);
        await this.#writer.removePlayed(this.#playhead);
      }
    } catch (error) {
      this.#context.fail(reasonOf(error, 'unsupported'));
    }
    this.#isFeeding = false;
  }
}

export function open(context: SourceContext): Source {
  context.signal.throwIfAborted();
  return new IcecastSource(context);
}
