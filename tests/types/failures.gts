// This file is only compiled.
import type {
  DownloadItem,
  Failure,
  FailureCause,
  FailureCode,
  LoadError,
  Stereo,
} from 'ember-stereo';

// What an app built before failures had codes still compiles.
export const failure: Failure = { url: '/a.mp3', error: 'No', connectionKey: 'Mine' };
export const error: LoadError = Object.assign(new Error('No'), { failures: [failure] });
export const item: DownloadItem = {
  url: '/a.mp3',
  status: 'failed',
  bytes: 0,
  size: undefined,
  error: 'No',
  metadata: {},
};

export async function codes(stereo: Stereo): Promise<(FailureCode | undefined)[]> {
  stereo.trigger('audio-load-error', { sound: undefined, error: 'No', failures: [failure] });
  stereo.on('audio-load-error', ({ status }) => status?.toFixed());
  const { code } = await stereo.play('/a.mp3', { silenceErrors: true });
  return [code, error.code, failure.code, item.failure?.code];
}

// @ts-expect-error -- no such code
export const cause: FailureCause = { code: 'gone' };
