import Helper from '@ember/component/helper';
import type { Stereo } from '../../index';
/** The base of the helpers about the whole service, which take no arguments. */
export declare abstract class StereoHelper<Return> extends Helper<{
    Args: {
        Positional: [];
    };
    Return: Return;
}> {
    protected stereo: Stereo;
}
