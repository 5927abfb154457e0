import Helper from '@ember/component/helper';
import { waitForPromise } from '@ember/test-waiters';
import type { Sound, SoundProxy } from '../../index';
import { startWithin } from '../formats/numbers';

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
export default class TimeLink extends Helper<{
  Args: { Positional: [SoundProxy]; Named: Named };
  Return: void;
}> {
  #last: Named | undefined;
  #sound: Sound | undefined;

  override compute([proxy]: [SoundProxy], { position, onSeek }: Named): void {
    const isNew = !!this.#last && position !== this.#last.position;
    this.#last = { position, onSeek };
    this.#watch(position === undefined ? undefined : proxy.value);
    if (position !== undefined) proxy.noteLink(position);

    if (!isNew || position === undefined || !(proxy.value || proxy.isLoading)) return;
    const seek = (sound: Sound): void => {
      if (position === this.#last?.position) sound.seek(startWithin(position, sound.duration));
    };
    // Seeking writes tracked state, so wait until after this render.
    void waitForPromise(Promise.resolve()).then(() => proxy.afterLoad(seek));
  }

  override willDestroy(): void {
    super.willDestroy();
    this.#watch(undefined);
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
