import type { StereoApi } from '../../api';
import type BaseSound from '../../stereo-connections/base';
import type { FailureCause } from '../formats/failure-reason';
import type { Failure } from '../track/types';
import type { LastingSound } from './lasting-sound';
/** What `play` gives: a connection instance, or under `api: 6` one lasting object. */
export type Sound = StereoApi extends {
    version: 6;
} ? LastingSound : BaseSound;
export type Connection = typeof BaseSound;
/** It has a `code` when it has an `error`. */
export interface LoadResult extends Partial<FailureCause> {
    /** Missing when there is an `error`, or the request was `cancelled`. */
    sound?: Sound;
    connection?: BaseSound;
    failures: Failure[];
    error?: string;
    /** The request was superseded or cancelled. */
    cancelled?: true;
}
