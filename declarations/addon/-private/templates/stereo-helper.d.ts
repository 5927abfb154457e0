import Helper from '@ember/component/helper';
import type { Stereo } from '../../index';
export declare abstract class StereoHelper<Return> extends Helper<{
    Args: {
        Positional: [];
    };
    Return: Return;
}> {
    protected stereo: Stereo;
}
