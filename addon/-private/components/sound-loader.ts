import Helper from '@ember/component/helper';
import { service } from '@ember/service';
import { waitForPromise } from '@ember/test-waiters';
import { AutoLoader } from '../templates/auto-loader';
import type { Identifier, LoadOptions, Sound, Stereo } from '../../index';

type TextOptions = Pick<LoadOptions, 'chapters' | 'transcript'>;

interface Signature {
  Args: { Positional: [identifier: Identifier, options: LoadOptions]; Named: { load?: boolean } };
  Return: void;
}

/**
 * Implements `@load`, and gives the sound its chapters and transcript, whoever loaded it. A helper
 * and not a modifier, since a component may have no element before the load.
 */
export default class SoundLoader extends Helper<Signature> {
  @service declare private stereo: Stereo;

  #loader: AutoLoader | undefined;
  #given: TextOptions & { sound?: Sound } = {};

  override compute(
    [identifier, options]: [Identifier, LoadOptions],
    { load }: { load?: boolean },
  ): void {
    const { chapters, transcript, ...withoutText } = options;
    const sound = this.stereo.soundProxy(identifier).value;
    if (identifier && load) {
      this.#loader ??= new AutoLoader(this, this.stereo);
      this.#loader.load(identifier, sound ? withoutText : options, []);
    }
    if (!sound?.isLoaded) return;

    const before = this.#given.sound === sound ? this.#given : undefined;
    if (before && before.chapters === chapters && before.transcript === transcript) return;
    this.#given = { sound, chapters, transcript };
    // Loading writes tracked state, so wait until after this render.
    void waitForPromise(Promise.resolve()).then(() => this.#applyText(sound, before));
  }

  /** Only a changed argument replaces text that the sound already has. */
  #applyText(sound: Sound, before: TextOptions | undefined): void {
    if (sound !== this.#given.sound || sound.isErrored || this.isDestroying) return;
    const shown = { chapters: sound.chapters, transcript: sound.cues };
    const changes = (['chapters', 'transcript'] as const).flatMap((name) => {
      const value = this.#given[name];
      const isDue = before ? value !== before[name] : !shown[name].length;
      return value && isDue && value !== sound.options?.[name] ? [[name, value] as const] : [];
    });
    if (changes.length) void sound.load(Object.fromEntries(changes));
  }
}
