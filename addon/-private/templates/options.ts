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
  /** These two override the sound's own, in milliseconds. */
  position?: number | string;
  duration?: number | string;
}

export interface SliderOptions {
  /** The events that move a slider which is not a range input: `click`, `mousedown` and `tap` unless given. */
  triggers?: string | readonly string[];
}

export type Moment = Date | string | number | null;

/**
 * @internal The named arguments as options of `play`, less those in `except`.
 * In a template, errors show through `sound-is-errored`, so they are silenced unless asked for.
 */
export function loadOptions(named: object, except: readonly string[] = []): LoadOptions {
  const given = Object.entries(named).filter(
    ([name, value]) => value !== undefined && name !== 'load' && !except.includes(name),
  );
  return { silenceErrors: true, ...Object.fromEntries(given) };
}
