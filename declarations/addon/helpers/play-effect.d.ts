import Helper from '@ember/component/helper';
import type { EffectOptions } from '../services/stereo-effects';
interface Signature {
    Args: {
        Positional: [name: string];
        Named: EffectOptions;
    };
    Return: () => void;
}
/** An action that plays a registered sound effect. */
export default class PlayEffect extends Helper<Signature> {
    private stereoEffects;
    compute([name]: [string], options: EffectOptions): () => void;
}
export {};
