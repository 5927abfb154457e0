import type { Settings } from '../settings/settings';
interface Collaborators {
    service: {
        readonly useSharedAudioAccess: boolean;
    };
    settings: Settings;
}
/** Whether audio may start by itself, and the wait for the gesture that lets it. */
export declare class Autoplay {
    #private;
    isAllowed: boolean;
    hasPlayed: boolean;
    constructor(core: Collaborators);
    /** Finds out now, and again after each gesture until it is allowed. */
    detect(): void;
    /** iOS lets an element start by itself only if a gesture has played it before. */
    unlock(): void;
    played(): void;
    /** `retry` runs after each gesture, once the page's own handlers have had it. */
    refused(retry: () => void): void;
    stopWaiting(): void;
}
export {};
