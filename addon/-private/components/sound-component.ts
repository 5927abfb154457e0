import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import type { Identifier, Sound, Stereo } from '../../index';
import type { SoundComponentArgs } from './args';
import { withEnglish, type Words } from './words';

export default abstract class SoundComponent<
  Signature extends { Args: SoundComponentArgs },
> extends Component<Signature> {
  /** @internal */ @service declare stereo: Stereo;

  /** @internal */
  get identifier(): Identifier {
    const args = this.args as SoundComponentArgs;
    return 'identifier' in args ? args.identifier : this.stereo.currentSound;
  }

  /** @internal */
  get sound(): Sound | undefined {
    const sound = this.stereo.soundProxy(this.identifier).value;
    return sound?.isLoaded ? sound : undefined;
  }

  /** @internal */
  @cached
  get words(): Words {
    return withEnglish((this.args as SoundComponentArgs).words);
  }
}
