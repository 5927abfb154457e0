import Helper from '@ember/component/helper';
import { waitForPromise } from '@ember/test-waiters';
import type { SoundProxy } from '../../../index';
import type { PlayerModel } from '../player-model';

/**
 * Reads a player's chapters or transcript while its sound has not loaded. It asks once for each
 * source, since the service keeps only so many lists, and a long page could evict its own for ever.
 */
export default class TextLoader extends Helper<{
  Args: { Positional: [player: PlayerModel, kind: 'chapters' | 'transcript'] };
  Return: void;
}> {
  #asked: { proxy: SoundProxy; source: unknown } | undefined;

  override compute([player, kind]: [PlayerModel, 'chapters' | 'transcript']): void {
    const { proxy, sound, options } = player;
    const source = options[kind] ?? (kind === 'chapters' ? options.parts : undefined);
    if (sound || (proxy === this.#asked?.proxy && source === this.#asked.source)) return;
    this.#asked = { proxy, source };
    // Loading writes tracked state, so wait until after this render.
    void waitForPromise(Promise.resolve()).then(() => this.isDestroying || player[kind].load());
  }
}
