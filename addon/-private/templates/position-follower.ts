import { registerDestructor } from '@ember/destroyable';
import type { Sound } from '../../index';
import { ownListener } from '../utils/emitter';
import { untracked } from '../utils/tracking';

/**
 * Listens to a sound's position. Tracking it would make Ember revalidate the page six times a
 * second, though a slider needs only a style write and a clock one render a second.
 */
export class PositionFollower {
  readonly #onMove: () => void;
  #sound: Sound | undefined;

  constructor(parent: object, onMove: () => void) {
    this.#onMove = ownListener(onMove);
    registerDestructor(parent, () => this.follow(undefined));
  }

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
