import type { FailureReason } from '../formats/failure-reason';
import { ignore, setTimer } from '../utils/async';

/** Everything that the addon takes from the outside world. Test support passes its own. */
export interface Environment {
  /** False under FastBoot. */
  isBrowser: boolean;
  isTouch: boolean;
  /** Safari and every browser on iOS. `canPlayType` cannot tell them from a recent Chrome. */
  isWebKit: boolean;
  /** WebKit on Linux, whose media player has quirks of its own. */
  usesGStreamer: boolean;
  isGecko: boolean;
  playsHlsNatively: boolean;
  /** Whether a source of unknown length is always a station here, and never a file. */
  endlessIsLive: boolean;
  /** Aborts when a test removes this environment. Whatever has used it must then stop. */
  signal?: AbortSignal;
  baseUrl(): string | undefined;
  /** Such as `https:`. A `<base>` can give `baseUrl` another. */
  pageProtocol(): string;
  isOnline(): boolean;
  isHidden(): boolean;
  /** Milliseconds on a clock that never goes back. */
  now(): number;
  /** A plain timer, which a hidden page throttles. The signal clears it. */
  setTimer(ms: number, signal: AbortSignal, callback: () => void): void;
  random(): number;
  createAudio(): HTMLAudioElement;
  canPlayType(type: string): boolean;
  /** Gives a test's own reason for an error. A browser's `message` is not fit to show. */
  explain?(error: MediaError): FailureReason | undefined;
  /** Tells test support which name an address stands for, so that the name's script applies. */
  onResolved?(name: string, url: string): void;
  /** Tells test support of a book's part and its hint, so that its fake is of that length. */
  onPart?(book: string, url: string, duration: number): void;
  /** Missing under test support, where every URL goes straight to an element. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** For chapters and transcripts, which an app's tests may serve though they have no network. */
  fetchText: (url: string, init: RequestInit) => Promise<Response>;
  /** For the audio of downloads, which works under test too. */
  fetchDownload: (url: string, init: RequestInit) => Promise<Response>;
  /** Names the database of downloads, and the locks and the channel by which tabs share it. */
  downloadsName: string;
  /** The key in `localStorage` by which tabs learn that the listener's data has been cleared. */
  lastClearKey: string;
  /** Asks the browser not to evict stored data. Resolves with whether it agreed. */
  persistStorage(): Promise<boolean | void> | void;
  /** Whether the browser has already agreed to that. */
  isStoragePersisted(): Promise<boolean | void> | void;
  /** Runs a script from another host. Where this is missing, the script is added to the page. */
  loadScript?: (url: string) => Promise<unknown>;
  /** Missing where there is no Web Audio. */
  createAudioContext?(): AudioContext;
}

function browserEnvironment(): Environment {
  const isBrowser = typeof document !== 'undefined';
  const isWebKit = isBrowser && navigator.vendor === 'Apple Computer, Inc.';
  // Only Apple's WebKit has AirPlay.
  const isApple = isWebKit && 'WebKitPlaybackTargetAvailabilityEvent' in globalThis;
  let probe: HTMLAudioElement | undefined;
  return {
    isBrowser,
    isWebKit,
    usesGStreamer: isWebKit && !isApple,
    get isTouch() {
      return isBrowser && 'ontouchstart' in window;
    },
    isGecko: isBrowser && /Gecko\/\d/.test(navigator.userAgent),
    // The native HLS of other WebKit ports cannot tell a live playlist from a finished one.
    playsHlsNatively: isApple || !('MediaSource' in globalThis),
    endlessIsLive: false,
    baseUrl: () => (isBrowser ? document.baseURI : undefined),
    pageProtocol: () => (isBrowser ? location.protocol : ''),
    isOnline: () => !isBrowser || navigator.onLine,
    isHidden: () => isBrowser && document.hidden,
    now: () => (isBrowser ? performance : Date).now(),
    setTimer,
    random: Math.random,
    createAudio: () => document.createElement('audio'),
    canPlayType: (type) => !!(probe ??= new Audio()).canPlayType(type),
    fetch: (url, init) => fetch(url, init),
    fetchText: (url, init) => fetch(url, init),
    fetchDownload: (url, init) => fetch(url, { ...init, priority: 'low' }),
    downloadsName: 'ember-stereo-downloads',
    lastClearKey: 'ember-stereo:cleared',
    persistStorage: () => navigator.storage?.persist?.().catch(ignore),
    isStoragePersisted: () => navigator.storage?.persisted?.().catch(ignore),
    createAudioContext: () => new AudioContext(),
  };
}

/** The environment in force. Read it where it is needed, since it may be replaced. */
export let environment = browserEnvironment();

/** Puts these parts in place of the browser's. Returns a function that undoes it. */
export function useEnvironment(parts: Partial<Environment>): () => void {
  const before = environment;
  environment = { ...before, ...parts };
  return () => void (environment = before);
}
