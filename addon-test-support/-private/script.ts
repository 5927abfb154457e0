import TestAudioUrl from '../utils/test-audio-url';

export type Script = { seconds: number } | { error: string };

const UNSCRIPTED_SECONDS = 60;

export const withoutHash = (url: string): string => url.split('#', 1)[0]!;

/** What a URL asks a fake to do. One that is no script is a file of one minute. */
export function scriptOf(url: string): Script {
  const { error, duration } = new TestAudioUrl(url);
  return error ? { error } : { seconds: duration || UNSCRIPTED_SECONDS };
}
