import { getOwner } from '@ember/application';
import { Helper } from '../-private/templates/managers';
import type { EffectOptions } from '../services/stereo-effects';

interface Signature {
  Args: { Positional: [name: string]; Named: EffectOptions };
  Return: () => void;
}

/** An action that plays a registered sound effect. */
export default class PlayEffect extends Helper<Signature> {
  override compute([name]: [string], options: EffectOptions): () => void {
    return () => getOwner(this)!.lookup('service:stereo-effects').play(name, options);
  }
}
