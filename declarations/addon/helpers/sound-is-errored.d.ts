import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /**
     * Asks about one connection, by its key or its display name. Under `api: 5` its failure counts
     * only if the sound failed. Under `api: 6` it counts even if another connection then played.
     */
    connectionName?: string;
}
/** Whether the sound has failed. A list has failed only if none of its URLs plays. */
export default class SoundIsErrored extends SoundHelper<boolean, Named> {
    protected read(proxy: SoundProxy, { connectionName }: Named): boolean;
}
export {};
