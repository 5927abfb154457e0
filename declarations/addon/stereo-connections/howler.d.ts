import { ElementSound } from '../-private/connections/element-sound';
/** Streams through howler's HTML5 path. */
export default class Howler extends ElementSound {
    static key: string;
    static preload(): Promise<unknown>;
    static canPlayMimeType(type: string): boolean;
    /** Its Howl at this moment. A reconnect makes another. howler ships no types. */
    get howl(): object | undefined;
}
