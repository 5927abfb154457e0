import { type Task } from 'ember-concurrency';
import { type UrlErrors } from '../cache/records';
import type { Core } from '../core';
import type { Identifier } from '../formats/identifier';
import type { Sound } from '../versions/types';
type Collaborators = Pick<Core, 'api' | 'cache' | 'connections' | 'events' | 'loader' | 'playback' | 'settings' | 'starts'>;
/** What is known about one identifier, before and after its sound loads. All of it is tracked. */
export declare class SoundProxy {
    #private;
    readonly identifier: Identifier;
    constructor(core: Collaborators, identifier: Identifier);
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
     * Where to start it before it has been heard on this page: at the time that a link gives, if any,
     * and else at its remembered or restored place. A place that was reached after that link wins.
     */
    startFor(linkedTime?: number): number | undefined;
    /** The listener has opened a link to this time in the loaded sound. See `startFor`. */
    noteLink(linkedTime: number): void;
    /** Calls off a play of it that is still in flight. Returns whether there was one. */
    cancelPlay(): boolean;
    /** Calls back once: at once if the sound has loaded, or else when it does. */
    afterLoad(callback: (sound: Sound) => unknown): void;
}
/** One proxy for each identifier, while anything holds it. Those that name the same URLs are the same identifier. */
export declare class SoundProxies {
    #private;
    constructor(core: Collaborators);
    for(identifier: Identifier): SoundProxy;
}
export {};
