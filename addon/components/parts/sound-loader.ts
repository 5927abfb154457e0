import Helper from '@ember/component/helper';
import { service } from '@ember/service';
import { waitForPromise } from '@ember/test-waiters';
import { AutoLoader } from '../../-private/templates/auto-loader';
import type { Identifier, LoadOptions, Sound, Stereo } from '../../index';

type TextOptions = Pick<LoadOptions, 'chapters' | 'transcript'>;

interface Signature {
  Args: { Positional: [identifier: Identifier, options: LoadOptions]; Named: { load?: boolean } };
  Return: void;
}

/**
 * Does a component's `@load`, and gives the sound its chapters and transcript, whoever loaded it.
 * It is a helper and not a modifier, since a component may have no element until then.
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
    // Loading changes tracked state, which has to wait until this render is over.
    void waitForPromise(Promise.resolve()).then(() => this.#applyText(sound, before));
  }

  /** What the sound already shows is replaced only by an argument that has changed. */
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
