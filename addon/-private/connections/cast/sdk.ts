import { environment } from '../../engine/environment';
import { withResolvers } from '../../utils/async';

const SENDER = 'https://www.gstatic.com/cv/js/sender/v1/cast_sender.js?loadCastFramework=1';
const POLL_INTERVAL = 250;
const POLL_TIMEOUT = 20_000;

export interface SdkLoad {
  /** Resolves once the SDK can be used, which may be never. */
  ready: Promise<void>;
  /** Resolves with `ready`, or when the SDK is no longer expected. */
  settled: Promise<void>;
}

type ScriptLoader = (url: string) => Promise<unknown>;

const loads = new WeakMap<ScriptLoader, SdkLoad>();

const isSdkPresent = (): boolean => !!(window.cast?.framework && window.chrome?.cast);

function addScript(src: string): Promise<unknown> {
  return new Promise((onload, onerror) => {
    const script = document.createElement('script');
    document.head.append(Object.assign(script, { async: true, onload, onerror, src }));
  });
}

function fetchSdk(loadScript: ScriptLoader): SdkLoad {
  const [ready, settled] = [withResolvers(), withResolvers()];
  const search = new AbortController();
  const finish = (): void => {
    search.abort();
    if (isSdkPresent()) ready.resolve();
    settled.resolve();
  };
  // Another script may overwrite the callback, so poll for the globals too.
  const poll = (): void =>
    isSdkPresent() ? finish() : environment.setTimer(POLL_INTERVAL, search.signal, poll);

  const appsOwn = window.__onGCastApiAvailable?.bind(window);
  window.__onGCastApiAvailable = (isAvailable, ...rest) => {
    if (!isAvailable || isSdkPresent()) finish();
    appsOwn?.(isAvailable, ...rest);
  };
  environment.setTimer(POLL_TIMEOUT, search.signal, finish);
  poll();
  loadScript(SENDER).catch(finish);
  return { ready: ready.promise, settled: settled.promise };
}

/** Adds Google's sender script to the page, once, unless the SDK is there. Failure is silent. */
export function loadSdk(): SdkLoad {
  if (isSdkPresent()) return { ready: Promise.resolve(), settled: Promise.resolve() };
  const { loadScript = addScript } = environment;
  if (!loads.has(loadScript)) loads.set(loadScript, fetchSdk(loadScript));
  return loads.get(loadScript)!;
}
