import { secondsOf, type Run } from '../../formats/audio/packet';
import { OPENING_PACKETS, Splice } from '../../formats/audio/splice';
import { isPacket, type StationPart } from '../../formats/audio/station-reader';
import { errorText, UNSUPPORTED } from '../../formats/error-text';
import { CodedError, reasonOf, type FailureReason } from '../../formats/failure-reason';
import { childController, onAbort } from '../../utils/async';
import { readBody } from '../network';
import { ENDED, networkCode, unsupported } from '../reasons';
import type { SourceContext } from '../source';
import { IcecastRequester } from './icecast-request';

export interface StationListener {
  /** Seconds of audio received and not yet played. */
  secondsBuffered(): number;
  /** New packets and titles, in order. A returned promise pauses the reading. */
  receive(parts: StationPart[]): Promise<void> | undefined;
  /** The connection that gave the audio has closed. */
  cut(reason: FailureReason): void;
}

/** The least time that an idle connection gets to resume, if replacing it would skip audio. */
const WAKING_MS = 1000;
/** The replacement takes over with this many seconds still to play. */
const SWAP_MARGIN = 0.5;
/** Milliseconds within which a server has sent its opening burst. */
const BURST_MS = 5000;

/** Receives a station as one run of packets, over as many connections as it takes. */
export class IcecastReceiver {
  readonly #context: SourceContext;
  readonly #listener: StationListener;
  readonly #requester = new IcecastRequester();
  readonly #splice = new Splice();
  /** The connection that gives the audio. */
  #current: AbortController | undefined;
  /** The latest title, held back while packets are repeats and delivered with a new one. */
  #title: StationPart | undefined;
  #firstAudioAt: number | undefined;
  #lastAudioAt = 0;
  #seconds = 0;
  /** Seconds that the server sends on connecting, and so repeats on a reconnect. */
  burst = 0;
  isLive = false;

  constructor(context: SourceContext, listener: StationListener) {
    this.#context = context;
    this.#listener = listener;
    this.#current = childController(context.signal);
    void this.#listen(this.#current);
  }

  /** Opens another connection. Resolves when it has closed, or has given no audio in `timeout` ms. */
  async reconnect(signal: AbortSignal, timeout: number): Promise<void> {
    const connection = childController(this.#context.signal);
    const abandon = (): void => {
      if (this.#current !== connection) connection.abort();
    };
    onAbort(signal, abandon);
    this.#context.environment.setTimer(timeout, connection.signal, abandon);
    await this.#listen(connection);
    signal.removeEventListener('abort', abandon);
  }

  /**
   * The time in this receiver's audio at which `earlier` ends. A relay sends the same packets,
   * which give the exact time. Another encoder is assumed to be in sync with the first.
   */
  findEndOf(earlier: IcecastReceiver, opening: Run): number {
    const byClock = this.burst - ((this.#firstAudioAt ?? 0) - earlier.#lastAudioAt) / 1000;
    const shared = earlier.#splice.overlap(opening.packets, byClock - opening.time);
    return shared.packets ? opening.time + shared.seconds : byClock;
  }

  async #listen(connection: AbortController): Promise<void> {
    let reason = ENDED;
    try {
      await this.#read(connection);
    } catch (error) {
      reason = reasonOf(error, networkCode());
    }
    const wasCut = this.#current === connection && !connection.signal.aborted;
    connection.abort();
    if (wasCut) this.#listener.cut(reason);
  }

  async #read(connection: AbortController): Promise<void> {
    const { request, environment } = this.#context;
    const { response, reader, isLive } = await this.#requester.connect(request, connection.signal);
    this.isLive ||= isLive;
    let parts: StationPart[] = [];
    let openedAt: number | undefined;
    for await (const chunk of readBody(response)) {
      try {
        parts = parts.concat(reader.read(chunk));
      } catch (cause) {
        throw new CodedError(unsupported(`${UNSUPPORTED}. ${errorText(cause)}`), { cause });
      }
      if (connection.signal.aborted) return;
      if (this.#current !== connection) {
        openedAt ??= environment.now();
        // The old connection has resumed, with nothing lost.
        if (this.#lastAudioAt > openedAt) return;
        if (!this.#takeOver(connection, parts, openedAt)) continue;
      }
      await this.#deliver(parts.splice(0));
    }
  }

  /** Switches to this connection if that loses no audio, or if waiting would not help. */
  #takeOver(connection: AbortController, opening: StationPart[], openedAt: number): boolean {
    const packets = opening.filter(isPacket);
    if (packets.length < OPENING_PACKETS) return false;
    const now = this.#context.environment.now();
    const expected = this.burst - (openedAt - this.#lastAudioAt) / 1000;
    const overlap = this.#splice.overlap(packets, expected).packets;
    const canWait = now - openedAt < WAKING_MS || this.#listener.secondsBuffered() > SWAP_MARGIN;
    if (!overlap && canWait && !this.#current?.signal.aborted) return false;

    this.#current?.abort();
    this.#current = connection;
    this.#splice.rejoin(overlap);
    return true;
  }

  #deliver(parts: StationPart[]): Promise<void> | undefined {
    const fresh: StationPart[] = [];
    for (const part of parts) {
      if (!isPacket(part)) this.#title = part;
      else if (this.#splice.admit(part)) {
        fresh.push(...(this.#title ? [this.#title, part] : [part]));
        this.#title = undefined;
      }
    }
    if (!fresh.length) return undefined;

    const now = (this.#lastAudioAt = this.#context.environment.now());
    const elapsed = now - (this.#firstAudioAt ??= now);
    this.#seconds += secondsOf(fresh.filter(isPacket));
    if (elapsed < BURST_MS) this.burst = Math.max(this.burst, this.#seconds - elapsed / 1000);
    return this.#listener.receive(fresh);
  }
}
