import { type SoundArgs } from '../-private/templates/options';
import { SoundHelper } from '../-private/templates/sound-helper';
import type { Identifier, SoundProxy } from '../index';
interface Named {
    /** Puts it after the item being heard, and not at the end. */
    next?: boolean;
}
/** An action that adds the sound to the queue. */
export default class QueueSound extends SoundHelper<() => void, Named> {
    protected read(_proxy: SoundProxy, named: SoundArgs<Named>['Named'], identifier: Identifier): () => void;
}
export {};
