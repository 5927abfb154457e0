import Helper from '@ember/component/helper';
import { service } from '@ember/service';
import type { StereoEffects } from '../index';
import type { EffectOptions } from '../services/stereo-effects';

interface Signature {
  Args: { Positional: [name: string]; Named: EffectOptions };
  Return: () => void;
}

/**
 * Returns a function that plays an effect. Its one positional argument is the name that the effect
 * was registered under, with the `stereo-effects` service.
 */
export default class PlayEffect extends Helper<Signature> {
  @service declare private stereoEffects: StereoEffects;

  override compute([name]: [string], options: EffectOptions): () => void {
    return () => this.stereoEffects.play(name, options);
  }
}
