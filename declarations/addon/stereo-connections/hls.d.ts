import type Hls from 'hls.js';
import { ElementSound } from '../-private/connections/element-sound';
/**
 * Plays HLS files and live HLS through hls.js, to which the `config` of its entry in `connections`
 * goes. Safari and iOS play HLS by themselves, unless the sound needs headers.
 *
 * A segment that is missing or cannot be parsed is skipped, up to ten in a row. It counts as
 * missing only if the playlist or the next segment still answers, so an outage skips nothing.
 */
export default class HLS extends ElementSound {
    /** `'HLS'`, its key in `useConnections` and in the config's `connections`. */
    static key: string;
    /** Fetches hls.js, which otherwise comes when a sound first needs it. */
    static preload(): Promise<unknown>;
    /** Takes only the types of an HLS playlist. */
    static canPlayMimeType(type: string): boolean;
    /**
     * Its hls.js instance at this moment. Do not keep it, since a reconnect makes another. It is
     * `undefined` where HLS plays natively.
     */
    get hls(): Hls | undefined;
}
