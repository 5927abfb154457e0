import { cached, tracked } from '@glimmer/tracking';
import type { Identifier, LoadOptions, QueueItem, Sound, Stereo } from '../../index';
import { toNumber } from '../formats/numbers';
import type { PlayerArgs } from './args';
import type { Subject } from './player-model';
import { optionsIn, soundOptions } from './sound-options';

interface Owner {
  readonly stereo: Stereo;
  readonly args: PlayerArgs & LoadOptions;
}

/** The sound that a player's `@identifier` names. */
export class NamedSubject implements Subject {
  /** A seek before the first play wins over `@position`. */
  @tracked private seekedSound: Sound | undefined;
  readonly #owner: Owner;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  get identifier(): Identifier {
    return this.#owner.args.identifier;
  }

  @cached
  get options(): LoadOptions {
    return optionsIn(this.#owner.args);
  }

  get linkedPosition(): number | undefined {
    return toNumber(this.options.position);
  }

  /** `@position`, until the sound has played or seeked, on this page or before a reload. */
  get startsAt(): number | undefined {
    const { linkedPosition } = this;
    const proxy = this.#owner.stereo.soundProxy(this.identifier);
    const sound = proxy.value;
    const hasOwnPlace = sound && (sound.hasPlayed || sound === this.seekedSound);
    return hasOwnPlace || linkedPosition === undefined
      ? undefined
      : proxy.startFor(linkedPosition, this.options);
  }

  play(): unknown {
    const { identifier, options, startsAt: position } = this;
    return this.#owner.stereo.play(identifier, { silenceErrors: true, ...options, position });
  }

  recordSeek = (sound: Sound): void => {
    if (this.startsAt !== undefined) this.seekedSound = sound;
  };
}

/** The queue's current item, or before the first play its first. */
export class QueueSubject implements Subject {
  readonly #owner: Owner;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  get identifier(): Identifier {
    return this.#item?.identifier;
  }

  @cached
  get options(): LoadOptions {
    const { stereo, args } = this.#owner;
    const item = this.#item;
    // An item that has played resumes from its place, not from `position`.
    const resume = item && item === stereo._queue.current && { position: undefined };
    return soundOptions({ ...optionsIn(args), ...item?.options, ...resume });
  }

  play(): unknown {
    return this.#owner.stereo._queue.play();
  }

  get #item(): QueueItem | undefined {
    const { items, index } = this.#owner.stereo._queue;
    return items[Math.max(0, index)];
  }
}
