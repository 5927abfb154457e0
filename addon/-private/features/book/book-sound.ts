import BaseSound, { type SoundArgs } from '../../../stereo-connections/base';
import type { Capabilities } from '../../track/capabilities';
import type { Levels } from '../../track/connection';
import { batch } from '../../utils/emitter';
import { makeGettersObservable } from '../../utils/tracking';
import type { Connection } from '../../versions/types';
import type { Book } from './book';
import { BookCapabilities } from './book-capabilities';
import { BookPlayer } from './book-player';

/** A book's connection. Its `connectionKey` is that of the connection that plays the part. */
class BookSound extends BaseSound {
  static override key = 'Book';
  /** @internal */
  static override _fetchesByContext = true;

  // The base class calls methods from its constructor, where a `#private` field would throw.
  declare private readonly _player: BookPlayer;
  declare readonly _capabilities: Capabilities;

  constructor(args: SoundArgs, book: Book) {
    // Each part's attempts have timeouts of their own.
    super({ ...args, timeout: false });
    this._player = new BookPlayer(this, book);
    this._capabilities = new BookCapabilities(this._player, book);
    batch(() => this._player.open());
  }

  override get audioElement(): HTMLAudioElement | undefined {
    return this._player.part?.sound?.audioElement;
  }

  override setup(): void {}

  override play(): void {
    this._player.play();
  }

  override pause(): void {
    this._player.pause();
  }

  override stop(): void {
    this._player.stop();
  }

  override teardown(): void {
    this._player.destroy();
  }

  override _setVolume(volume: number): void {
    this._player.setLevels({ volume, chosenVolume: volume });
  }

  _setLevels(levels: Levels): void {
    this._player.setLevels(levels);
  }

  override _setPlaybackSpeed(speed: number): void {
    if (speed !== this._player.levels.speed) this._player.setLevels({ speed });
  }

  override _audioDuration(): number {
    return this._player.timeline.duration;
  }

  override _currentPosition(): number {
    return this._player.position;
  }

  override _setPosition(position: number): number {
    return batch(() => this._player.seek(position));
  }
}

makeGettersObservable(BookSound.prototype);

export function connectionFor(book: Book): Connection {
  return class extends BookSound {
    constructor(args: SoundArgs) {
      super(args, book);
    }
  };
}
