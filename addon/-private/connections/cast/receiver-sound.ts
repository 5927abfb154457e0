import BaseSound from '../../../stereo-connections/base';
import { adapterOf } from '../../track/adapter';
import type { Levels } from '../../track/connection';
import { receivers } from './receiver';
import { ReceiverLink } from './receiver-link';

// A WeakMap, since `setup` runs before any field exists.
const links = new WeakMap<object, ReceiverLink>();

/** Whether this connection controls a receiver now. */
export const isAttached = (sound: object | undefined): boolean => !!links.get(sound!)?.isAttached;

/** What the two casting connections share. They differ only in the receiver that they drive. */
export abstract class ReceiverSound extends BaseSound {
  /** @internal */
  static override _fetchesByContext = true;

  override setup(): void {
    const { context } = adapterOf(this);
    const receiver = context && receivers.get(context.pool);
    if (receiver?.connectionKey !== this.connectionKey)
      throw new Error(`The ${this.connectionKey} connection has no receiver: start a cast first`);
    links.set(this, new ReceiverLink(this, receiver));
    void links.get(this)!.open();
  }

  override play(_options?: { position?: number | string }): void | Promise<void> {
    links.get(this)?.play();
  }

  override pause(): void {
    links.get(this)?.pause();
  }

  override stop(): void {
    links.get(this)?.pause();
  }

  override _setVolume(volume: number): void {
    this._setLevels({ volume, chosenVolume: volume, gain: 1, speed: 1 });
  }

  /** @internal */
  _setLevels(levels: Levels): void {
    links.get(this)?.setLevels(levels);
  }

  override _setPlaybackSpeed(speed: number): void {
    links.get(this)?.setSpeed(speed);
  }

  override _audioDuration(): number {
    return links.get(this)?.duration ?? 0;
  }

  override _currentPosition(): number {
    return links.get(this)?.position ?? 0;
  }

  override _setPosition(position: number): number {
    return links.get(this)?.seek(position) ?? 0;
  }

  /** @internal */
  _ignoresCue(position: number): boolean {
    return !!links.get(this)?.ignoresCue(position);
  }
}
