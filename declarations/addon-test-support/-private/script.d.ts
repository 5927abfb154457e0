import { type FailureCode } from 'ember-stereo/-private/formats/failure-reason';
/** How `script` makes a URL behave. With no option, it is a file of one minute. */
export interface ScriptOptions {
    /** Makes it a file of this many milliseconds: 60000 unless given. It must be above 0. */
    duration?: number;
    /** With `true`, it is a live stream. */
    live?: boolean;
    /** Makes its load fail with this text. */
    error?: string;
    /** Makes its load fail with this code: `http` if there is a `status`, and else `unknown`. */
    code?: FailureCode;
    /** Makes its load fail with this HTTP status. */
    status?: number;
}
/**
 * Says how a URL behaves, from its next load until the test ends. A script for a name holds for
 * whatever `resolveAudio` turns it into, and works with no resolver too.
 *
 * A book's part is as long as its `duration`, unless its URL has a script. A failure that is
 * scripted for the book's name fails every part.
 */
export declare function script(url: string, options?: ScriptOptions): void;
