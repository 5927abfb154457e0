import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /**
     * Asks about one connection, by its key or its display name. Under `api: 5` its failure counts
     * only if the sound failed. Under `api: 6` it counts even if another connection then played.
     */
    connectionName?: string;
}
/** The English text of the sound's failure, or `undefined` if it has not failed. */
export default class SoundErrorDetails extends SoundHelper<string | undefined, Named> {
    protected read(proxy: SoundProxy, { connectionName }: Named): string | undefined;
}
export {};
