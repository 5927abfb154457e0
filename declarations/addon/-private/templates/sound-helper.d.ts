import Helper from '@ember/component/helper';
import type { Identifier, SoundProxy, Stereo } from '../../index';
import type { TemplateArgs } from './options';
/** An object, or with `key=` one of its values. */
export type KeyedValue = any;
/** The base of every helper about one sound. A helper tracks only that sound. */
export declare abstract class SoundHelper<Return, Named = object> extends Helper<{
    Args: TemplateArgs<Named>;
    Return: Return;
}> {
    #private;
    protected stereo: Stereo;
    /** The named arguments that mean something else here than they do as options of `play`. */
    protected static readonly ownNames: readonly string[];
    protected abstract read(proxy: SoundProxy, named: TemplateArgs<Named>['Named'], identifier: Identifier): Return;
    compute([identifier]: [Identifier?], named: TemplateArgs<Named>['Named']): Return;
}
