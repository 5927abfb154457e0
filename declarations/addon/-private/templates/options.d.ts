import type { Identifier, LoadOptions } from '../../index';
/** The named arguments that every helper and modifier about one sound takes. */
export interface SoundOptions extends LoadOptions {
    /**
     * Loads the sound on render. Without it, rendering sends no request. A load that the network
     * fails is made again when the browser comes back online.
     */
    load?: boolean;
}
/** The arguments of a helper or a modifier about one sound. */
export interface TemplateArgs<Named = object> {
    /** The sound's identifier, which may be a Sound. With none, a helper gives its idle value. */
    Positional: [identifier?: Identifier];
    /** Its own arguments, `load`, and every option of `play` whose name it does not use itself. */
    Named: Omit<SoundOptions, keyof Named> & Named;
}
/** The named arguments that both position modifiers take. */
export interface PositionOptions {
    /** A position to show in place of the sound's, in milliseconds. */
    position?: number | string;
    /** A length to use in place of the sound's, in milliseconds. It is not passed to a load. */
    duration?: number | string;
}
/** The named arguments that both sliders take. */
export interface SliderOptions {
    /**
     * The event, or the events, that move an element other than a range input: `click`, `mousedown`
     * and `tap` unless given. Without `mousedown` there is no dragging.
     */
    triggers?: string | readonly string[];
}
/** A point in time: a Date, or a string or epoch milliseconds that `new Date` can read. */
export type Moment = Date | string | number | null;
