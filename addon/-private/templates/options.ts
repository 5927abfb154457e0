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

/**
 * @internal Named arguments as options of `play`. Errors are silenced by default, since templates
 * show them through `sound-is-errored`.
 */
export function loadOptions(named: object, except: readonly string[] = []): LoadOptions {
  const given = Object.entries(named).filter(
    ([name, value]) => value !== undefined && name !== 'load' && !except.includes(name),
  );
  return { silenceErrors: true, ...Object.fromEntries(given) };
}
