import Helper from '@ember/component/helper';
import type { Stereo } from '../../index';
/** The base of every helper about the service as a whole. */
export declare abstract class StereoHelper<Return> extends Helper<{
    Args: {
        Positional: [];
    };
    Return: Return;
}> {
    protected stereo: Stereo;
    protected abstract read(stereo: Stereo): Return;
    compute(): Return;
}
