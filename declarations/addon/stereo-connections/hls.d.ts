import type Hls from 'hls.js';
import { ElementSound } from '../-private/connections/element-sound';
/** Plays HLS through hls.js, to which its `config` goes. Safari and iOS play it by themselves. */
export default class HLS extends ElementSound {
    static key: string;
    static preload(): Promise<unknown>;
    static canPlayMimeType(type: string): boolean;
    /** Its hls.js instance at this moment. A reconnect makes another, and native HLS has none. */
    get hls(): Hls | undefined;
}
