import { ElementSound } from '../-private/connections/element-sound';
/**
 * Plays whatever `<audio>` can. It takes HLS only on Safari and iOS, since Chrome's own player
 * fails on streams that hls.js plays.
 */
export default class NativeAudio extends ElementSound {
    /** `'NativeAudio'`, its key in `useConnections` and in the config's `connections`. */
    static key: string;
    /** Gives `'Native Audio'`, its `connectionName`. */
    static toString(): string;
    /** Whether `<audio>` plays that type in this browser. `audio/aacp` counts as AAC. */
    static canPlayMimeType(type: string): boolean;
}
