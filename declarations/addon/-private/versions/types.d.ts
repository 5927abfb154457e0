import type { StereoApi } from '../../api';
import type BaseSound from '../../stereo-connections/base';
import type { FailureCause } from '../formats/failure-reason';
import type { Failure } from '../track/types';
import type { LastingSound } from './lasting-sound';
/**
 * One piece of audio, as `play` and `load` give it. Its state is tracked, and follows what really
 * happens. By default it is a connection instance, and a mirror, a swap or a cast puts another in
 * its place. Under `api: 6` it is one lasting object for its identifier.
 */
export type Sound = StereoApi extends {
    version: 6;
} ? LastingSound : BaseSound;
/** A connection's class: the default export of `stereo-connections/base`, or a subclass. */
export type Connection = typeof BaseSound;
/** What `play` and `load` resolve with. It has a `code` when it has an `error`. */
export interface LoadResult extends Partial<FailureCause> {
    /** The Sound. It is missing when there is an `error`, or the request was `cancelled`. */
    sound?: Sound;
    /** The connection instance that plays the sound. Under `api: 5` it is the Sound itself. */
    connection?: BaseSound;
    /** The attempts that failed, even if a later one won. */
    failures: Failure[];
    /** Under `silenceErrors`, the English text of why nothing would play. */
    error?: string;
    /** Set if the request was superseded or cancelled. Under FastBoot, every request is. */
    cancelled?: true;
}
