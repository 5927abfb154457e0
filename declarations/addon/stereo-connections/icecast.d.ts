import { ElementSound } from '../-private/connections/element-sound';
import type { OpenSource } from '../-private/engine/source';
/** Plays a station through Media Source, and reads its titles from the same request. */
export default class Icecast extends ElementSound {
    static key: string;
    static acceptMimeTypes: string[];
    static canUseConnection(url?: string): boolean;
    /** @internal */
    get _openSource(): OpenSource;
}
