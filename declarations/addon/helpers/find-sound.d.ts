import { SoundHelper } from '../-private/templates/sound-helper';
import type { Identifier, Sound, SoundProxy } from '../index';
/** The Sound: under `api: 5` once it has loaded, and under `api: 6` at once. */
export default class FindSound extends SoundHelper<Sound | null> {
    protected read(_proxy: SoundProxy, _named: object, identifier: Identifier): Sound | null;
}
