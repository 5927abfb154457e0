import { type Task } from 'ember-concurrency';
import type { Identifier } from '../formats/identifier';
import type { LoadOptions, UrlErrors } from '../track/types';
import type { Sound } from '../versions/types';
/** What is known about one identifier, before and after its sound loads. All of it is tracked. */
export declare class SoundProxy {
    #private;
    readonly identifier: Identifier;
    /** The Sound, once it has loaded. */
    get value(): Sound | undefined;
    /** Its `perform()` resolves with the Sound once that has loaded. */
    get waitForLoadTask(): Task<Sound, []>;
    get isResolved(): boolean;
    get isPending(): boolean;
    get isLoading(): boolean;
    /** Whether the browser wants a gesture before it starts the sound. */
    get isBlocked(): boolean;
    /** A list is errored only when none of its URLs plays. */
    get isErrored(): boolean;
    get errors(): UrlErrors[];
    /** The text of its error: from the connection with this key or name, if one is given. */
    errorOf(connectionName?: string): string | undefined;
    /**
     * Where the sound first starts on this page: at a link's time, if any, else at its saved place. A
     * place that was reached after that link wins. `options` are those that it will be played with.
     */
    startFor(linkedTime?: number, options?: LoadOptions): number | undefined;
    /** The listener has opened a link to this time in the loaded sound. See `startFor`. */
    noteLink(linkedTime: number): void;
    /** Cancels a pending play of this sound. Returns whether there was one. */
    cancelPlay(): boolean;
    /** Calls back once: at once if the sound has loaded, or else when it does. */
    afterLoad(callback: (sound: Sound) => unknown): void;
}
