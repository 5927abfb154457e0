import type { FailureCause, FailureCode } from '../../index';

// The second argument is always given. It is a rest so that an app's call with one compiles.
/**
 * Makes a listener's words for a failure. It gets the English text, which is for developers, and
 * then `{ code, status }`. In English, each code has one sentence for what happened and one for
 * what to do, and an `unknown` failure shows its own text.
 */
export type FailureWord = (cause: string, ...failure: FailureCause[]) => string;

type Wording = [whatHappened: string, whatToDo: string];

const BY_CODE: Partial<Record<FailureCode, Wording>> = {
  offline: ['You are offline', 'Connect, and try again'],
  unreachable: ['The audio could not be reached', 'Check your connection, or try again later'],
  'not-audio': ['The link did not lead to audio', 'Try again later'],
  unsupported: ['This browser cannot play the audio', 'Try another browser'],
  timeout: ['The audio took too long to load', 'Check your connection, and try again'],
  policy: ['This page is not allowed to load the audio', 'Let the site know'],
  storage: ['This device could not store the audio', 'Free some space, and try again'],
};

function wordingOfStatus(status: number | undefined): Wording {
  if (status === 401 || status === 403)
    return ['You do not have access to the audio', 'Check that you are logged in'];
  if (status === 404 || status === 410) return ['The audio was not found', 'Try again later'];
  return ['The audio is not available', 'Try again later'];
}

function sentencesOf(failure: FailureCause | undefined): Wording | undefined {
  const { code = 'unknown', status } = failure ?? {};
  const wording = code === 'http' ? wordingOfStatus(status) : BY_CODE[code];
  return wording && [`${wording[0]}${status ? ` (${status})` : ''}.`, `${wording[1]}.`];
}

/** What happened, in a listener's words. An `unknown` failure has none. */
export const summaryOf = (failure: FailureCause | undefined): string | undefined =>
  sentencesOf(failure)?.[0];

/** What happened, and what to do about it. */
export const adviceFor = (failure: FailureCause | undefined): string | undefined =>
  sentencesOf(failure)?.join(' ');

/** A download is `unsupported` if it is a station or a playlist, which no other browser would store. */
export const downloadAdviceFor = (failure: FailureCause | undefined): string | undefined =>
  failure?.code === 'unsupported' ? 'It can only be heard online.' : adviceFor(failure);
