import { type TemplateArgs } from '../-private/templates/options';
import { SoundHelper } from '../-private/templates/sound-helper';
import type { Identifier, SoundProxy } from '../index';
interface Named {
    /** With `true`, the sound goes straight after the item being heard, and not at the end. */
    next?: boolean;
}
/**
 * Returns a function that adds the sound to the end of the queue. The options of `play` that it is
 * given stay with the item. `silenceErrors` is true unless given.
 */
export default class QueueSound extends SoundHelper<() => void, Named> {
    protected read(_proxy: SoundProxy, named: TemplateArgs<Named>['Named'], identifier: Identifier): () => void;
}
export {};
