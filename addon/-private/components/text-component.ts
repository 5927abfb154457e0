import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import type { Identifier, LoadOptions, Stereo } from '../../index';
import type { SoundComponentArgs } from './args';
import { PlayerModel, type Subject } from './player-model';
import { withEnglish, type Words } from './words';

// It needs none of a player's other parts, so imports none.
/** The base of `<StereoChapters>` and `<StereoTranscript>`. */
export default abstract class TextComponent<
  Signature extends { Args: SoundComponentArgs },
> extends Component<Signature> {
  /** @internal */ @service declare stereo: Stereo;

  /** @internal */
  readonly player: PlayerModel = new PlayerModel(this);

  /** @internal */
  abstract get options(): LoadOptions;

  /** @internal */
  get identifier(): Identifier {
    const args = this.args as SoundComponentArgs;
    return 'identifier' in args ? args.identifier : this.stereo.currentSound;
  }

  /** @internal */
  @cached
  get words(): Words {
    return withEnglish((this.args as SoundComponentArgs).words);
  }

  /** @internal */
  @cached
  get subject(): Subject {
    const { stereo, identifier, options } = this;
    const play = (): unknown => stereo.play(identifier, { silenceErrors: true, ...options });
    return { identifier, options, play };
  }
}
