import Modifier from 'ember-modifier';
import type { Sound, SoundProxy } from '../../index';
interface Named {
    position: number | undefined;
    /** Hears that the sound has been sought, by any route. */
    onSeek: (sound: Sound) => void;
}
/** Seeks when a player's `@position` changes. Its first value moves nothing: only a play goes there. */
export default class TimeLink extends Modifier<{
    Args: {
        Positional: [SoundProxy];
        Named: Named;
    };
}> {
    #private;
    modify(_: Element, [proxy]: [SoundProxy], { position, onSeek }: Named): void;
}
export {};
