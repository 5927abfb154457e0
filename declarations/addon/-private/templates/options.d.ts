import type { Identifier, LoadOptions } from '../../index';
export interface SoundOptions extends LoadOptions {
    /** Load the sound on render. Without it, rendering sends no request. */
    load?: boolean;
}
export interface TemplateArgs<Named = object> {
    Positional: [identifier?: Identifier];
    Named: Omit<SoundOptions, keyof Named> & Named;
}
export interface PositionOptions {
    /** `position` and `duration` override the sound's own, in milliseconds. */
    position?: number | string;
    duration?: number | string;
}
export interface SliderOptions {
    /** The events that move a non-range slider. Defaults to `click`, `mousedown` and `tap`. */
    triggers?: string | readonly string[];
}
export type Moment = Date | string | number | null;
