import Helper from '@ember/component/helper';
import type { EffectOptions } from '../services/stereo-effects';
interface Signature {
    Args: {
        Positional: [name: string];
        Named: EffectOptions;
    };
    Return: () => void;
}
/**
 * Returns a function that plays an effect. Its one positional argument is the name that the effect
 * was registered under, with the `stereo-effects` service.
 */
export default class PlayEffect extends Helper<Signature> {
    private stereoEffects;
    compute([name]: [string], options: EffectOptions): () => void;
}
export {};
