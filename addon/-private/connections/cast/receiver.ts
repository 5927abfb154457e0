import type { ElementPool } from '../../engine/element-pool';
import type { Levels } from '../../track/connection';
import { childController, onAbort } from '../../utils/async';

/** Audio that stops this near its end has ended. */
export const NEAR_END = 1500;

/** What a receiver is asked to load. */
export interface CastMedia {
  url: string;
  type: string;
  title: string | undefined;
  artist: string | undefined;
  autoplay: boolean;
  isStream: boolean;
  /** Missing where the receiver should choose, as for live audio. */
  start: number | undefined;
}

/** What a receiver last said. Times are milliseconds. */
export interface ReceiverStatus {
  state: 'idle' | 'buffering' | 'playing' | 'paused';
  url?: string;
  duration?: number;
  position?: number;
  metadata?: object;
}

/** The connection whose audio a receiver has. */
export interface ReceiverClient {
  /** The receiver's status has changed, or it has begun or ended a load. */
  follow(): void;
  /** Another's audio has taken its place. */
  onReplaced(): void;
}

export type LoadOutcome = 'loaded' | 'joined' | 'superseded';

/** A device that plays one URL at a time, for as long as one cast lasts. */
export abstract class Receiver {
  /** That of the connection which drives it. */
  abstract readonly connectionKey: string;
  status: ReceiverStatus = { state: 'idle' };
  client: ReceiverClient | undefined;
  /** Hears each status for as long as no sound has been sent to it. */
  onUnclaimedStatus: (() => void) | undefined;
  /** Hears that it will not load again what it had before. */
  onReloadError: ((connection: object, error: string) => void) | undefined;
  readonly #controller = new AbortController();
  #load: AbortController | undefined;

  /** Aborts when the cast is over. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Whether its status is about the audio of `client`. During a load it could be about either. */
  isHeldBy(client: ReceiverClient): boolean {
    return this.client === client && !this.#load && !this.signal.aborted;
  }

  /** Rejects if the receiver refuses, and leaves it with the owner that it had. */
  async load(media: CastMedia, client: ReceiverClient): Promise<LoadOutcome> {
    const canJoin = !this.#load && this.status.url === media.url && this.status.state !== 'idle';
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
  /** Goes idle, so that it has to load again. */
  abstract stop(): void;
  abstract seek(position: number): void;
  abstract setLevels(levels: Levels): void;
  abstract setSpeed(speed: number): void;

  /** Resolves once `status` is about this audio, and tells whether it has a length. */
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

/** The receiver of each service that is casting. A connection knows its service by the pool. */
export const receivers = new WeakMap<ElementPool, Receiver>();
