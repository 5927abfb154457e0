import { ElementSound } from '../-private/connections/element-sound';
/**
 * Plays files and streams through howler, with `html5: true`. The addon drives howler's element, so
 * recovery works here too.
 */
export default class Howler extends ElementSound {
    /** `'Howler'`, its key in `useConnections` and in the config's `connections`. */
    static key: string;
    /** Fetches howler, which otherwise comes when a sound first needs it. */
    static preload(): Promise<unknown>;
    /** Whether `<audio>` plays that type in this browser. It refuses HLS. */
    static canPlayMimeType(type: string): boolean;
    /**
     * Its Howl at this moment, untyped since howler ships no types. Do not keep it, since a reconnect
     * makes another. In WebKitGTK, `howl.duration()` can be 0 for an MP3 with no header, since howler
     * reads it only once. The Sound's `duration` is right.
     */
    get howl(): object | undefined;
}
