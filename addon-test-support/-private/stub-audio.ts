import { environment, useEnvironment } from 'ember-stereo/-private/engine/environment';
import type { FailureCause } from 'ember-stereo/-private/formats/failure-reason';
import FakeMediaElement from '../utils/fake-media-element';
import { notePart, noteResolved } from './script';
import { resetWorld } from './world';

let users = 0;
let uninstall: (() => void) | undefined;

function fakeCreateElement(): () => void {
  const create = document.createElement.bind(document);
  const own = Object.getOwnPropertyDescriptor(document, 'createElement');
  document.createElement = (name: string, options?: ElementCreationOptions): HTMLElement =>
    /^(audio|video)$/i.test(name) ? new FakeMediaElement() : create(name, options);
  return () => {
    if (own) Object.defineProperty(document, 'createElement', own);
    else Reflect.deleteProperty(document, 'createElement');
  };
}

function install(): () => void {
  const restoreDocument = fakeCreateElement();
  const restoreEnvironment = useEnvironment({
    // A fake behaves the same in every browser, plays any type, and needs no network.
    isWebKit: false,
    usesGStreamer: false,
    isGecko: false,
    playsHlsNatively: true,
    endlessIsLive: true,
    fetch: undefined,
    loadScript: (url) => Promise.reject(new Error(`A test does not fetch ${url}`)),
    fetchText: (url, init) => fetch(url, { ...init, mode: 'same-origin' }),
    createAudioContext: undefined,
    canPlayType: (type) => !!environment.createAudio().canPlayType(type),
    explain: ({ message, cause }: MediaError & { cause?: FailureCause }) =>
      message ? { error: message, code: 'unknown', ...cause } : undefined,
    onResolved: noteResolved,
    onPart: notePart,
  });
  return () => {
    resetWorld();
    restoreEnvironment();
    restoreDocument();
  };
}

/**
 * Makes `document.createElement` give fakes for audio and video, until the result's `restore()` is
 * called. `setupStereoTest` does this for each test.
 */
export function stubAudio(): {
  /** Brings real elements back, once every caller of `stubAudio` has called it. */
  restore(): void;
} {
  let isRestored = false;
  if (!users++) uninstall = install();
  return {
    restore(): void {
      if (!isRestored && !--users) uninstall?.();
      isRestored = true;
    },
  };
}
