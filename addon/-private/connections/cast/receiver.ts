import type { ElementPool } from '../../engine/element-pool';
import type { FailureReason } from '../../formats/failure-reason';
import type { Levels } from '../../track/connection';
import { childController, onAbort } from '../../utils/async';

/** Audio that stops within this many milliseconds of its end has ended. */
export const NEAR_END = 1500;

export interface CastMedia {
  url: string;
  /** What the app calls it, if `resolveAudio` gave the URL. */
  name?: string;
  type: string;
  title: string | undefined;
  artist: string | undefined;
  autoplay: boolean;
  isStream: boolean;
  /** Missing where the receiver should choose, as for live audio. */
  start: number | undefined;
}

/** A receiver's last report. Times are milliseconds. */
export interface ReceiverStatus {
  state: 'idle' | 'buffering' | 'playing' | 'paused';
  url?: string;
  name?: string;
  duration?: number;
  position?: number;
  metadata?: object;
}

/** A name has a new address for each load, and is the same audio still. */
export const hasMedia = ({ url, name }: ReceiverStatus, media: CastMedia): boolean =>
  url === media.url || (!!name && name === media.name);

/** The connection whose audio a receiver has. */
export interface ReceiverClient {
  /** The receiver's status has changed, or it has begun or ended a load. */
  follow(): void;
  onReplaced(): void;
}

export type LoadOutcome = 'loaded' | 'joined' | 'superseded';

/** A device that plays one URL at a time, for as long as one cast lasts. */
export abstract class Receiver {
  /** The key of the connection that controls this receiver. */
  abstract readonly connectionKey: string;
  status: ReceiverStatus = { state: 'idle' };
  client: ReceiverClient | undefined;
  /** Called with each status, until a sound is first sent to the receiver. */
  onUnclaimedStatus: (() => void) | undefined;
  /** Called when the receiver refuses to load the same audio again. */
  onReloadError: ((connection: object, reason: FailureReason) => void) | undefined;
  readonly #controller = new AbortController();
  #load: AbortController | undefined;

  /** Aborts when the cast is over. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Whether `status` describes the client's audio. During a load, that is unknown. */
  isHeldBy(client: ReceiverClient): boolean {
    return this.client === client && !this.#load && !this.signal.aborted;
  }

  /** Rejects if the receiver refuses, and then keeps the previous client. */
  async load(media: CastMedia, client: ReceiverClient): Promise<LoadOutcome> {
    const canJoin = !this.#load && hasMedia(this.status, media) && this.status.state !== 'idle';
    this.onUnclaimedStatus = undefined;
    this.#load?.abort();
    const load = (this.#load = childController(this.signal));
    this.client?.follow();
    try {
      await new Promise<void>((resolve, reject) => {
        onAbort(load.signal, () => reject(new Error('The cast has ended')));
        if (canJoin || load.signal.aborted) resolve();
        else this.send(media, load.signal).then(resolve, reject);
      });
    } catch (error) {
      if (this.#load !== load) return 'superseded';
      this.#endLoad();
      this.client?.follow();
      throw error;
    }
    if (this.#load !== load) return 'superseded';
    this.#endLoad();
    if (this.client !== client) this.client?.onReplaced();
    this.client = client;
    return canJoin ? 'joined' : 'loaded';
  }

  close(): void {
    this.#controller.abort();
    this.client?.follow();
  }

  abstract play(): Promise<void>;
  abstract pause(): void;
  /** Goes idle. The next play has to load again. */
  abstract stop(): void;
  abstract seek(position: number): void;
  abstract setLevels(levels: Levels): void;
  abstract setSpeed(speed: number): void;

  /** Resolves once `status` describes this audio, with its duration if it has one. */
  protected abstract send(media: CastMedia, signal: AbortSignal): Promise<void>;

  protected report(status: ReceiverStatus): void {
    if (this.signal.aborted) return;
    this.status = status;
    this.client?.follow();
    this.onUnclaimedStatus?.();
  }

  #endLoad(): void {
    this.#load?.abort();
    this.#load = undefined;
  }
}

/** The receiver of each service that is casting, keyed by that service's element pool. */
export const receivers = new WeakMap<ElementPool, Receiver>();
