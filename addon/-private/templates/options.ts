import type { Identifier, LoadOptions } from '../../index';

export interface SoundOptions extends LoadOptions {
  /** Load the sound on render. Without it, rendering sends no request. */
  load?: boolean;
}

export interface SoundArgs<Named = object> {
  Positional: [identifier?: Identifier];
  Named: Omit<SoundOptions, keyof Named> & Named;
}

const LOAD_OPTIONS = [
  'castStartTime',
  'castUrl',
  'chapters',
  'duration',
  'live',
  'metadata',
  'position',
  'preview',
  'seekable',
  'silenceErrors',
  'startPosition',
  'streamPauseGraceMs',
  'timeShift',
  'transcript',
  'useConnections',
  'xhr',
];

/**
 * The named arguments that are options of `play`, less those that the caller has its own use for.
 * In a template, errors show through `sound-is-errored`, so they are silenced unless asked for.
 */
export function loadOptions(named: object, except: readonly string[] = []): LoadOptions {
  const given = LOAD_OPTIONS.filter((name) => name in named && !except.includes(name))
    .map((name) => [name, (named as Record<string, unknown>)[name]])
    .filter(([, value]) => value !== undefined);
  return { silenceErrors: true, ...(Object.fromEntries(given) as LoadOptions) };
}
