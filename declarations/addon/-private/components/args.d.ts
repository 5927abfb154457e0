import type { Identifier, LoadOptions } from '../../index';
import type { Words } from './words';
/** The argument that every component takes. */
export interface WordArgs {
    /** Replaces any of the component's words, as for another language. English fills in the rest. */
    words?: Partial<Words>;
}
/** The arguments of a component that shows one sound. */
export interface SoundComponentArgs extends WordArgs {
    /**
     * The audio to show. Without this argument a component shows the current sound, except for
     * `<StereoControls>`, which shows the selection.
     */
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
    /**
     * Adds a "Share" button. It takes the position in milliseconds and the identifier, and returns a
     * link, which may be relative. The button opens the system's share sheet. Where there is none it
     * copies the link, and if it cannot, it shows the link, selected.
     */
    shareUrl?: (position: number, identifier: Identifier) => string;
    /**
     * `false` leaves out the cast button, so that nothing looks for a receiver. Under `api: 6`, that
     * also keeps Google's Cast SDK from being fetched.
     */
    casting?: boolean;
}
/** The arguments of the player and of `<StereoControls>`, besides the options of `play`. */
export interface PlayerArgs extends SoundComponentArgs, ControlArgs {
    /**
     * Shows and plays `stereo.queue` in place of `@identifier`, with buttons for the previous and the
     * next item. "Previous track" starts an item over once it is 3 s in.
     */
    queue?: boolean;
    /** Options of `play`, as one object. One that is given as an argument wins. */
    options?: LoadOptions;
}
