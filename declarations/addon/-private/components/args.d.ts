import type { Identifier, LoadOptions } from '../../index';
import type { Words } from './words';
export interface WordArgs {
    /** Replaces any of the component's words, for another language. */
    words?: Partial<Words>;
}
export interface SoundComponentArgs extends WordArgs {
    /** The audio to show. Without this argument, the current sound. */
    identifier?: Identifier;
    /** Loads the sound on render, so that its length, chapters and transcript show before a play. */
    load?: boolean;
}
/** The arguments that the player and the bar both take. */
export interface ControlArgs extends WordArgs {
    /** How far the skip buttons go, in milliseconds: 15000 unless given. */
    skip?: number | string;
    /** Overrides `@skip` for the button that goes back. */
    skipBack?: number | string;
    /** Overrides `@skip` for the button that goes forward. */
    skipForward?: number | string;
    /** Adds a "Share" button. Takes the position in milliseconds, and returns a link to it. */
    shareUrl?: (position: number, identifier: Identifier) => string;
    /** `false` leaves out the cast button, and so never looks for a receiver. */
    casting?: boolean;
}
/** The arguments of the player and of `<StereoControls>`, besides the options of `play`. */
export interface PlayerArgs extends SoundComponentArgs, ControlArgs {
    /** Shows and plays `stereo.queue`, in place of `@identifier`. */
    queue?: boolean;
    /** Options of `play`, as one object. One that is given as an argument wins. */
    options?: LoadOptions;
}
