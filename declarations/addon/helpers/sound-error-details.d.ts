import { SoundHelper } from '../-private/templates/sound-helper';
import type { SoundProxy } from '../index';
interface Named {
    /** A connection's key: only its error counts. */
    connectionName?: string;
}
/** The text of the sound's error. */
export default class SoundErrorDetails extends SoundHelper<string | undefined, Named> {
    protected read(proxy: SoundProxy, { connectionName }: Named): string | undefined;
}
export {};
