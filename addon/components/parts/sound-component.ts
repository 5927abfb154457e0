import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import type { Identifier, Sound, Stereo } from '../../index';
import { withEnglish, type WordArgs, type Words } from './words';

export interface SoundComponentArgs extends WordArgs {
  /** The audio to show. Without this argument, it shows whichever sound is current. */
  identifier?: Identifier;
  /** Loads the sound on render, so that its length, chapters and transcript show before a play. */
  load?: boolean;
}

/** The base of a component that shows one sound. */
export default abstract class SoundComponent<
  Signature extends { Args: SoundComponentArgs },
> extends Component<Signature> {
  @service declare stereo: Stereo;

  get identifier(): Identifier {
    const args = this.args as SoundComponentArgs;
    return 'identifier' in args ? args.identifier : this.stereo.currentSound;
  }

  /** The Sound, once it has loaded. */
  get sound(): Sound | undefined {
    const sound = this.stereo.soundProxy(this.identifier).value;
    return sound?.isLoaded ? sound : undefined;
  }

  @cached
  get words(): Words {
    return withEnglish((this.args as SoundComponentArgs).words);
  }
}
