import BaseSound from '../../../stereo-connections/base';
import { adapterOf } from '../../track/adapter';
import type { Levels } from '../../track/connection';
import { receivers } from './receiver';
import { ReceiverLink } from './receiver-link';

// A WeakMap, since `setup` runs before any field exists.
const links = new WeakMap<object, ReceiverLink>();

/** Whether this connection controls a receiver now. */
export const isAttached = (sound: object | undefined): boolean => !!links.get(sound!)?.isAttached;

/**
 * What the two casting connections share. They differ only in the receiver that they drive.
 *
 * - When someone else drives the receiver, the Sound follows. Its position runs on between reports.
 * - Audio for which the receiver gives no duration is a stream. A pause stops it there, and a play
 *   loads it afresh.
 * - A receiver that goes idle within 1.5 s of the end fires `audio-ended`, and otherwise
 *   `audio-paused`. A play then loads it again at its place.
 */
export abstract class ReceiverSound extends BaseSound {
  /** @internal */
  static override _fetchesByContext = true;

  /** Gives the receiver its audio. It fails unless a cast is on. */
  override setup(): void {
    const { context } = adapterOf(this);
    const receiver = context && receivers.get(context.pool);
    if (receiver?.connectionKey !== this.connectionKey)
      throw new Error(`The ${this.connectionKey} connection has no receiver: start a cast first`);
    links.set(this, new ReceiverLink(this, receiver));
    void links.get(this)!.open();
  }

  /** Starts or resumes the receiver. */
  override play(_options?: { position?: number | string }): void | Promise<void> {
    links.get(this)?.play();
  }

  /** Pauses the receiver, or stops a stream there. */
  override pause(): void {
    links.get(this)?.pause();
  }

  /** Pauses the receiver, and the Sound then goes back to 0. The cast stays on. */
  override stop(): void {
    links.get(this)?.pause();
  }

  /** Sets the receiver's volume, from 0 to 100. */
  override _setVolume(volume: number): void {
    this._setLevels({ volume, chosenVolume: volume, gain: 1, speed: 1 });
  }

  /** @internal */
  _setLevels(levels: Levels): void {
    links.get(this)?.setLevels(levels);
  }

  /** Sets the receiver's speed. A station stays at 1×. */
  override _setPlaybackSpeed(speed: number): void {
    links.get(this)?.setSpeed(speed);
  }

  /** The length that the receiver reports, in milliseconds. */
  override _audioDuration(): number {
    return links.get(this)?.duration ?? 0;
  }

  /** The receiver's position in milliseconds, as estimated from its last report. */
  override _currentPosition(): number {
    return links.get(this)?.position ?? 0;
  }

  /** Seeks the receiver to that many milliseconds, and returns the new position. */
  override _setPosition(position: number): number {
    return links.get(this)?.seek(position) ?? 0;
  }

  /** @internal */
  _ignoresCue(position: number): boolean {
    return !!links.get(this)?.ignoresCue(position);
  }
}
