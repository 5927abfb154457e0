import { Discontinuity, type ByteSource } from '../../formats/audio/audio-file';
import { joinBytes } from '../../formats/bytes';
import { clamp } from '../../formats/numbers';
import { onAbort, withResolvers } from '../../utils/async';
import { environment } from '../environment';
import { HttpError } from '../network';
import { FollowedFile, LANDMARK_BYTES, type Chunks } from './followed-file';
import { HeldBytes } from './held-bytes';
import { withIdleTimeout } from './idle-timeout';
import { Pace } from './pace';
import { CutOffError, type FileAddress } from './remote-file';
import { OVERSTATED_BYTES } from './true-end';

const MB = 2 ** 20;
/** Seconds of audio that are read ahead and kept behind, and the most bytes that each may take. */
const AHEAD = { seconds: 840, most: 48 * MB };
const BEHIND = { seconds: 240, most: 12 * MB };
/** The bytes read ahead until the file is played, and when the browser says to save data. */
const MIN_HELD = MB;
/** A new request is made when the bytes ahead have fallen to this share. */
const LOW_WATER = 0.65;
/** A browser may buffer all of an open response, so close it for a larger file. */
const MAX_LEFT_OPEN = 100 * MB;
/** Small pieces let the first audio be appended before the rest is parsed. */
const PIECE = 32 * 1024;
/** This many empty responses in a row are a permanent failure, and no outage. */
const MAX_EMPTY_RESPONSES = 3;
/** These statuses reject the request's form, so a retry would fail too. */
const PERMANENT_STATUSES = [400, 405, 501];
/** Milliseconds. A socket that has stalled for less may yet resume, with the same version. */
const IDLE_TIMEOUT = 30_000;

export interface ReadListener {
  /** Bytes have arrived: the ones that are needed, or ones on the way to them. */
  arrived(): void;
  /** The request for the needed bytes has failed, until `retry`. A throw ends the read. */
  interrupted(fault: Error): void;
}

function savesData(): boolean {
  return !!(navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
}

/** Buffers a bounded range of a file around the read position, one request at a time. */
export class ReadAhead {
  readonly #address: FileAddress;
  readonly #file: FollowedFile;
  readonly #held = new HeldBytes();
  readonly #holders = new Set<AbortSignal>();
  /** The offsets at which the held bytes change from one version to another. */
  #breaks: { at: number }[] = [];
  #cursor = 0;
  #reach = { ahead: MIN_HELD, behind: 2 * MIN_HELD };
  #download: AbortController | undefined;
  #pace = new Pace();
  #hasRanges = true;
  #hasRetried = false;
  #arrivalCount = 0;
  #emptyResponses = 0;
  #change = withResolvers();
  /** Why the last request failed. Cleared when bytes arrive again. */
  fault: Error | undefined;

  constructor(address: FileAddress) {
    this.#address = address;
    this.#file = new FollowedFile(address);
  }

  get isWhole(): boolean {
    return this.#held.start === 0 && this.#held.end === this.#file.end;
  }

  /** Keeps the download running until every retained signal has aborted. */
  retain(signal: AbortSignal): void {
    this.#holders.add(signal);
    onAbort(signal, () => {
      this.#holders.delete(signal);
      if (!this.#holders.size) this.#stop();
    });
  }

  /** Sizes the buffer for playback at `rate` bytes per second. */
  playAt(rate: number): void {
    const bytesFor = ({ seconds, most }: typeof AHEAD): number =>
      clamp(Math.round(rate * seconds), MIN_HELD, most);
    this.#reach = { ahead: savesData() ? MIN_HELD : bytesFor(AHEAD), behind: bytesFor(BEHIND) };
    this.#notify();
    this.#topUp();
  }

  /** Replaces a failed or stalled request. Resolves when the new one ends. */
  retry(): Promise<void> {
    this.#hasRetried = true;
    this.#stop();
    return this.#start();
  }

  /** The file for one reader, whose reads end with the signal. */
  source(signal: AbortSignal, listener: ReadListener): ByteSource {
    const file = this.#file;
    onAbort(signal, () => this.#notify());
    return {
      get size() {
        return file.size;
      },
      read: (from) => this.#read(from, signal, listener),
      peek: (from, length) => this.#peek(from, Math.min(from + length, file.size), signal),
      isCheapToRead: (from, to) => this.#isCheapToRead(from, to),
    };
  }

  /** Keep the response open if a new request could get another version, or restart at 0. */
  get #staysOpen(): boolean {
    const mayChange = !this.#file.isStable && this.#file.size <= MAX_LEFT_OPEN;
    return !this.#hasRanges || (mayChange && !savesData());
  }

  get #isFull(): boolean {
    return this.#held.end - this.#cursor >= this.#reach.ahead;
  }

  #isCheapToRead(from: number, to: number): boolean {
    const { start, end } = this.#held;
    return from >= start && (!this.#hasRanges || to <= end + this.#pace.bytesDueSoon);
  }

  async *#read(
    from: number,
    signal: AbortSignal,
    listener: ReadListener,
  ): AsyncGenerator<Uint8Array> {
    const passed = this.#breaks.filter(({ at }) => at <= from);
    for (let at = from; ;) {
      signal.throwIfAborted();
      const hasMetBreak = this.#breaks.some((one) => one.at <= at && !passed.includes(one));
      if (hasMetBreak) throw new Discontinuity(at);
      if (at >= (this.#file.end ?? Infinity)) return;
      this.#moveTo(at);
      const piece = this.#held.pieceAt(at, PIECE);
      if (piece) {
        at += piece.length;
        listener.arrived();
        yield piece;
      } else {
        await this.#waitForBytes(signal, listener);
      }
    }
  }

  async #waitForBytes(signal: AbortSignal, listener: ReadListener): Promise<void> {
    const [{ fault }, arrivalCount, { promise }] = [this, this.#arrivalCount, this.#change];
    if (fault && this.#isPermanent(fault)) throw fault;
    if (fault) listener.interrupted(fault);
    await promise;
    if (arrivalCount !== this.#arrivalCount && !signal.aborted) listener.arrived();
  }

  #isPermanent(fault: Error): boolean {
    if (fault instanceof HttpError) return PERMANENT_STATUSES.includes(fault.status);
    return this.#emptyResponses >= MAX_EMPTY_RESPONSES;
  }

  async #peek(from: number, to: number, signal: AbortSignal): Promise<Uint8Array> {
    const held = this.#held;
    const isComing = (): boolean =>
      !!this.#download && to <= this.#cursor + this.#reach.ahead && this.#isCheapToRead(from, to);
    while (to > held.end && isComing() && !signal.aborted) await this.#change.promise;
    const isHeld = from >= held.start && to <= held.end;
    if (isHeld) return held.slice(from, to);
    const chunks: Uint8Array[] = [];
    const ask = (readSignal: AbortSignal): Chunks => this.#file.peek(from, to, readSignal);
    for await (const chunk of withIdleTimeout(IDLE_TIMEOUT, signal, ask)) chunks.push(chunk);
    return joinBytes(chunks);
  }

  #moveTo(at: number): void {
    const wasFull = this.#isFull;
    this.#cursor = at;
    if (!this.#isCheapToRead(at, at)) {
      this.#stop();
      this.#held.restartAt(at);
      this.#breaks = [];
      this.fault = undefined;
    }
    this.#held.dropBefore(at - this.#reach.behind);
    if (wasFull && !this.#isFull) this.#notify();
    this.#topUp();
  }

  #topUp(): void {
    const isLow = this.#held.end - this.#cursor < LOW_WATER * this.#reach.ahead;
    if (isLow && !this.#download && !this.fault) void this.#start();
  }

  #stop(): void {
    this.#download?.abort();
    this.#download = undefined;
    this.#notify();
  }

  async #start(): Promise<void> {
    const from = this.#held.end;
    if (!this.#holders.size || from >= (this.#file.end ?? Infinity)) return;
    const download = (this.#download = new AbortController());
    try {
      await this.#receive(download.signal);
    } catch (error) {
      if (download !== this.#download) return;
      // A host may close an idle socket. Only a request that brought nothing has failed.
      if (this.#held.end === from) this.#fail(error);
    }
    if (download !== this.#download) return;
    this.#stop();
    this.#topUp();
  }

  async #receive(signal: AbortSignal): Promise<void> {
    const held = this.#held;
    const pace = (this.#pace = new Pace());
    let askedAt = environment.now();
    for await (const chunk of withIdleTimeout(IDLE_TIMEOUT, signal, (...args) =>
      this.#request(...args),
    )) {
      if (signal.aborted) return;
      held.append(chunk);
      held.dropBefore(this.#cursor - this.#reach.behind);
      pace.add(chunk.length, environment.now() - askedAt);
      this.#arrive();
      if (this.#isFull && !this.#staysOpen) return;
      while (this.#isFull && !signal.aborted) await this.#change.promise;
      askedAt = environment.now();
    }
  }

  #request(signal: AbortSignal, isAlive: () => void): Chunks {
    const held = this.#held;
    const passOver = (): void => {
      isAlive();
      this.#arrive();
    };
    return this.#file.read(held.end, signal, {
      to: this.#file.size && !this.#staysOpen ? this.#cursor + this.#reach.ahead : undefined,
      before: held.slice(held.end - LANDMARK_BYTES, held.end),
      usesCache: this.#address.options.repeats && !this.#hasRetried,
      onBreak: () => this.#breaks.push({ at: held.end }),
      onSearch: passOver,
      onSkip: () => {
        this.#hasRanges = false;
        passOver();
      },
    });
  }

  #arrive(): void {
    this.#arrivalCount++;
    this.#emptyResponses = 0;
    this.fault = undefined;
    this.#notify();
  }

  #fail(error: unknown): void {
    const isEmptyResponse = error instanceof CutOffError;
    const { end } = this.#held;
    this.#emptyResponses = isEmptyResponse ? this.#emptyResponses + 1 : 0;
    const isOverstated = isEmptyResponse && end > 0 && this.#file.size - end <= OVERSTATED_BYTES;
    if (isOverstated) this.#file.endAt(end);
    this.fault = isOverstated ? undefined : (error as Error);
  }

  #notify(): void {
    this.#change.resolve();
    this.#change = withResolvers();
  }
}
