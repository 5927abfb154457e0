import { type Task } from 'ember-concurrency';
import type { Identifier } from '../formats/identifier';
import type { LoadOptions, UrlErrors } from '../track/types';
import type { Sound } from '../versions/types';
/**
 * What `stereo.soundProxy` gives: all that is known about one identifier, before and after its
 * sound loads. All of it is tracked.
 */
export declare class SoundProxy {
    #private;
    /** What it describes: a list of absolute URLs, or else the given Sound, promise or function. */
    readonly identifier: Identifier;
    /** The Sound, once it has loaded. */
    get value(): Sound | undefined;
    /** Its `perform()` resolves with the Sound once that has loaded. It requests nothing itself. */
    get waitForLoadTask(): Task<Sound, []>;
    /** Whether the sound has loaded. */
    get isResolved(): boolean;
    /** Whether the sound has yet to load. */
    get isPending(): boolean;
    /** Whether a request for it is in flight, or its Sound is starting. */
    get isLoading(): boolean;
    /** Whether the browser wants a gesture before it starts the sound. */
    get isBlocked(): boolean;
    /** Whether it has failed. A list has failed only when none of its URLs plays. */
    get isErrored(): boolean;
    /** Its entries in `stereo.cachedErrors`: one for each URL that failed. */
    get errors(): UrlErrors[];
    /** The text of its error: from the connection with this key or name, if one is given. */
    errorOf(connectionName?: string): string | undefined;
    /**
     * Where the sound first starts on this page: at a link's time, if any, else at its saved place. A
     * place that was reached after that link wins. `options` are those that it will be played with.
     */
    startFor(linkedTime?: number, options?: LoadOptions): number | undefined;
    /**
     * Says that the loaded sound was opened from a link to this time, in milliseconds. From then on,
     * `startFor` prefers a later place to that time.
     */
    noteLink(linkedTime: number): void;
    /** Cancels a pending play of this sound. Returns whether there was one. */
    cancelPlay(): boolean;
    /** Calls back once: at once if the sound has loaded, or else when it does. */
    afterLoad(callback: (sound: Sound) => unknown): void;
}
