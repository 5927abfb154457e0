import { ElementSound } from '../-private/connections/element-sound';
/** Plays a station through Media Source, and reads its titles from the same request. */
export default class Icecast extends ElementSound {
    static key: string;
    static acceptMimeTypes: string[];
    static canUseConnection(url?: string): boolean;
}
