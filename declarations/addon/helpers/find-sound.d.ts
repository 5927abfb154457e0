import { SoundHelper } from '../-private/templates/sound-helper';
import type { Identifier, Sound, SoundProxy } from '../index';
/**
 * The identifier's Sound, or `null`. Under `api: 5` there is one only once it has loaded. Under
 * `api: 6` there is one at once.
 */
export default class FindSound extends SoundHelper<Sound | null> {
    protected read(_proxy: SoundProxy, _named: object, identifier: Identifier): Sound | null;
}
