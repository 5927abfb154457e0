import { registerDestructor } from '@ember/destroyable';
import { waitForPromise } from '@ember/test-waiters';
import Modifier from 'ember-modifier';
import type { Sound, SoundProxy } from '../../index';

interface Named {
  position: number | undefined;
  /** Called at any seek, from any source. */
  onSeek: (sound: Sound) => void;
}

const SEEKS = [
  'audio-position-will-change',
  'audio-will-rewind',
  'audio-will-fast-forward',
] as const;

/** Seeks when a player's `@position` changes. The first value applies only at a play. */
export default class TimeLink extends Modifier<{
  Args: { Positional: [SoundProxy]; Named: Named };
}> {
  #last: Named | undefined;
  #sound: Sound | undefined;

  override modify(_: Element, [proxy]: [SoundProxy], { position, onSeek }: Named): void {
    if (!this.#last) registerDestructor(this, () => this.#watch(undefined));
    const isNew = !!this.#last && position !== this.#last.position;
    this.#last = { position, onSeek };
    this.#watch(position === undefined ? undefined : proxy.value);
    if (position !== undefined) proxy.noteLink(position);

    if (!isNew || position === undefined || !(proxy.value || proxy.isLoading)) return;
    const seek = (sound: Sound): void => {
      if (position === this.#last?.position) sound.seek(position);
    };
    // Seeking writes tracked state, so wait until after this render.
    void waitForPromise(Promise.resolve()).then(() => proxy.afterLoad(seek));
  }

  #watch(sound: Sound | undefined): void {
    if (sound === this.#sound) return;
    for (const name of SEEKS) {
      this.#sound?.off(name, this.#onSeek);
      sound?.on(name, this.#onSeek);
    }
    this.#sound = sound;
  }

  readonly #onSeek = (): void => this.#sound && this.#last?.onSeek(this.#sound);
}
