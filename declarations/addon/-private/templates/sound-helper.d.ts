import Helper from '@ember/component/helper';
import type { Identifier, SoundProxy, Stereo } from '../../index';
import type { SoundArgs } from './options';
/** The base of every helper about one sound. It depends on that sound alone. */
export declare abstract class SoundHelper<Return, Named = object> extends Helper<{
    Args: SoundArgs<Named>;
    Return: Return;
}> {
    #private;
    protected stereo: Stereo;
    /** The named arguments that mean something else here than they do as options of `play`. */
    protected static readonly ownNames: readonly string[];
    protected abstract read(proxy: SoundProxy, named: SoundArgs<Named>['Named'], identifier: Identifier): Return;
    compute([identifier]: [Identifier?], named: SoundArgs<Named>['Named']): Return;
}
