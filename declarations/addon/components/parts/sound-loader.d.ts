import Helper from '@ember/component/helper';
import type { Identifier, LoadOptions } from '../../index';
interface Signature {
    Args: {
        Positional: [identifier: Identifier, options: LoadOptions];
        Named: {
            load?: boolean;
        };
    };
    Return: void;
}
/**
 * Does a component's `@load`, and gives the sound its chapters and transcript, whoever loaded it.
 * It is a helper and not a modifier, since a component may have no element until then.
 */
export default class SoundLoader extends Helper<Signature> {
    #private;
    private stereo;
    compute([identifier, options]: [Identifier, LoadOptions], { load }: {
        load?: boolean;
    }): void;
}
export {};
