import { originalUrl } from 'ember-stereo/-private/utils/local-urls';
import TestAudioUrl from '../utils/test-audio-url';

/** @internal */
export type Script = { seconds: number } | { error: string };

export interface ScriptOptions {
  /** In milliseconds. */
  duration?: number;
  live?: boolean;
  /** The load fails with this text. */
  error?: string;
}

const UNSCRIPTED_SECONDS = 60;

const scripts = new Map<string, Script>();

/** @internal */
export const withoutHash = (url: string): string => url.split('#', 1)[0]!;

/** @internal */
export const absolute = (url: string): string => withoutHash(new URL(url, document.baseURI).href);

/** Sets how a URL behaves from its next load until the test ends. */
export function script(url: string, { duration, live, error }: ScriptOptions = {}): void {
  if (duration !== undefined && !(duration > 0))
    throw new RangeError(`A script's duration is milliseconds above 0, and got ${duration}`);
  const seconds = live ? Infinity : (duration ?? UNSCRIPTED_SECONDS * 1000) / 1000;
  scripts.set(absolute(url), error ? { error } : { seconds });
}

/** @internal */
export function forgetScripts(): void {
  scripts.clear();
}

/** @internal A URL with no script is a file of one minute. */
export function scriptOf(source: string): Script {
  const url = originalUrl(source);
  const { error, duration } = new TestAudioUrl(url);
  const own: Script = error ? { error } : { seconds: duration || UNSCRIPTED_SECONDS };
  return scripts.get(withoutHash(url)) ?? own;
}
