import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /** A connection's key: only its error counts. */
    connectionName?: string;
}
/** Whether the sound failed. A list has failed only if none of its URLs plays. */
export default class SoundIsErrored extends SoundHelper<boolean, Named> {
    protected read(proxy: SoundProxy, { connectionName }: Named): boolean;
}
export {};
