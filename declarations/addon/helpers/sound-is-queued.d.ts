import { SoundHelper } from '../-private/templates/sound-helper';
import type { Identifier, SoundProxy } from '../index';
/** Whether the sound is still to come in the queue. */
export default class SoundIsQueued extends SoundHelper<boolean> {
    protected read(_proxy: SoundProxy, _named: object, identifier: Identifier): boolean;
}
