import { registerDestructor } from '@ember/destroyable';
import type { Sound } from '../../index';
import { ownListener } from '../utils/emitter';
import { untracked } from '../utils/tracking';

/**
 * Hears every change of one sound's position. Tracking it would make Ember walk the whole page
 * six times a second, where a slider needs only a style written and a clock one render in six.
 */
export class PositionFollower {
  readonly #onMove: () => void;
  #sound: Sound | undefined;

  constructor(parent: object, onMove: () => void) {
    this.#onMove = ownListener(onMove);
    registerDestructor(parent, () => this.follow(undefined));
  }

  /** Reading it creates no dependency. */
  get position(): number | undefined {
    return untracked(() => this.#sound?.position);
  }

  follow(sound: Sound | undefined): void {
    if (sound === this.#sound) return;
    this.#sound?.off('audio-position-changed', this.#onMove);
    sound?.on('audio-position-changed', this.#onMove);
    this.#sound = sound;
  }
}
