import { ElementSound } from '../-private/connections/element-sound';
import type { OpenSource } from '../-private/engine/source';
/** Plays whatever `<audio>` can. */
export default class NativeAudio extends ElementSound {
    static key: string;
    static toString(): string;
    static canPlayMimeType(type: string): boolean;
    /** @internal */
    get _openSource(): OpenSource;
}
