import { invokeHelper } from '@ember/helper';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import { getValue } from '@glimmer/tracking/primitives/cache';
import SoundIsLoaded from '../../helpers/sound-is-loaded';
import type { Identifier, LoadOptions, Sound, Stereo } from '../../index';
import TextLoader from './text-loader';
import { withEnglish, type Words } from './words';

export interface SoundArgs {
  /** The audio to show. Without this argument, it shows whichever sound is current. */
  identifier?: Identifier;
  /** Loads the sound on render, so that its length, chapters and transcript show before a play. */
  load?: boolean;
  /** Replaces any of its words, for another language. */
  words?: Partial<Words>;
}

/** What the three components share: the sound that they show, and their words. */
export default abstract class SoundComponent<
  Signature extends { Args: SoundArgs },
> extends Component<Signature> {
  @service declare stereo: Stereo;

  /** It also does `load`. */
  readonly #isLoaded = invokeHelper(this, SoundIsLoaded, () => ({
    positional: [this.identifier],
    named: { ...this.options },
  }));

  readonly #text = invokeHelper(this, TextLoader, () => ({
    positional: [this.#loaded],
    named: { ...this.options },
  }));

  /** What its helpers are given by name. */
  abstract get options(): LoadOptions & { load?: boolean };

  get identifier(): Identifier {
    const args = this.args as SoundArgs;
    return 'identifier' in args ? args.identifier : this.stereo.currentSound;
  }

  /** The Sound, once it has loaded. */
  get sound(): Sound | undefined {
    // A helper runs only when its value is read.
    getValue(this.#text);
    return this.#loaded;
  }

  get #loaded(): Sound | undefined {
    return getValue(this.#isLoaded) ? this.stereo.soundProxy(this.identifier).value : undefined;
  }

  @cached
  get words(): Words {
    return withEnglish((this.args as SoundArgs).words);
  }
}
