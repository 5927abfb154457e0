import { httpReason } from 'ember-stereo/-private/engine/reasons';
import {
  causeIn,
  type FailureCode,
  type FailureReason,
} from 'ember-stereo/-private/formats/failure-reason';
import { originalUrl } from 'ember-stereo/-private/utils/local-urls';
import TestAudioUrl from '../utils/test-audio-url';

/** @internal */
export type Script = { seconds: number } | FailureReason;

/** How `script` makes a URL behave. With no option, it is a file of one minute. */
export interface ScriptOptions {
  /** Makes it a file of this many milliseconds: 60000 unless given. It must be above 0. */
  duration?: number;
  /** With `true`, it is a live stream. */
  live?: boolean;
  /** Makes its load fail with this text. */
  error?: string;
  /** Makes its load fail with this code: `http` if there is a `status`, and else `unknown`. */
  code?: FailureCode;
  /** Makes its load fail with this HTTP status. */
  status?: number;
}

const UNSCRIPTED_SECONDS = 60;

const scripts = new Map<string, Script>();
/** The name that each address was resolved from. */
const names = new Map<string, string>();
/** The book and the hint of each part that has been requested. */
const parts = new Map<string, { book: string; seconds: number }>();

/** @internal */
export const withoutHash = (url: string): string => url.split('#', 1)[0]!;

/** @internal */
export const absolute = (url: string): string => withoutHash(new URL(url, document.baseURI).href);

/** @internal */
export function noteResolved(name: string, url: string): void {
  names.set(withoutHash(url), absolute(name));
}

/** @internal */
export function notePart(book: string, url: string, duration: number): void {
  parts.set(absolute(url), { book: absolute(book), seconds: duration / 1000 });
}

/** @internal The URL itself, and the name that it was resolved from, if any. */
export function namesOf(url: string): string[] {
  const own = withoutHash(url);
  return [own, names.get(own) ?? own];
}

function scriptedFailure({ error, code, status }: ScriptOptions): FailureReason | undefined {
  if (!error && !code && !status) return undefined;
  const cause = causeIn({ code: code ?? (status && 'http'), status });
  if (code && cause.code !== code) throw new RangeError(`No failure has the code "${code}"`);
  const usual = status ? httpReason(status).error : `Scripted to fail as ${code}`;
  return { error: error || usual, ...cause };
}

/**
 * Says how a URL behaves, from its next load until the test ends. A script for a name holds for
 * whatever `resolveAudio` turns it into, and works with no resolver too.
 *
 * A book's part is as long as its `duration`, unless its URL has a script. A failure that is
 * scripted for the book's name fails every part.
 */
export function script(url: string, options: ScriptOptions = {}): void {
  const { duration, live } = options;
  if (duration !== undefined && !(duration > 0))
    throw new RangeError(`A script's duration is milliseconds above 0, and got ${duration}`);
  const seconds = live ? Infinity : (duration ?? UNSCRIPTED_SECONDS * 1000) / 1000;
  scripts.set(absolute(url), scriptedFailure(options) ?? { seconds });
}

/** @internal */
export function forgetScripts(): void {
  scripts.clear();
  names.clear();
  parts.clear();
}

/** @internal A URL with no script is a file of one minute, or a part as long as its hint. */
export function scriptOf(source: string): Script {
  const url = originalUrl(source);
  const { error, duration } = new TestAudioUrl(url);
  const part = namesOf(url)
    .map((name) => parts.get(name))
    .find(Boolean);
  const ofBook = part && scripts.get(part.book);
  if (ofBook && 'error' in ofBook) return ofBook;
  const own: Script = error
    ? { error, code: 'unknown' }
    : { seconds: duration || part?.seconds || UNSCRIPTED_SECONDS };
  return (
    namesOf(url)
      .map((name) => scripts.get(name))
      .find(Boolean) ?? own
  );
}
