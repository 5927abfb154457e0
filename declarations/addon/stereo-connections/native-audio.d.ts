import { ElementSound } from '../-private/connections/element-sound';
/** Plays whatever `<audio>` can. */
export default class NativeAudio extends ElementSound {
    static key: string;
    static toString(): string;
    static canPlayMimeType(type: string): boolean;
}
