import { useEnvironment } from 'ember-stereo/-private/engine/environment';

const PREFIX = 'ember-stereo:';

function removeAll(): [key: string, text: string][] {
  const own = Object.entries<string>(localStorage).filter(([key]) => key.startsWith(PREFIX));
  for (const [key] of own) localStorage.removeItem(key);
  return own;
}

/**
 * Empties the addon's keys in `localStorage`, and returns a restore function. The storage is real,
 * so that a test can write a record or read what was saved.
 */
export function isolateStorage(): () => void {
  const before = removeAll();
  // A clear is announced under a key of this test's own, so that no real tab acts on it.
  const restore = useEnvironment({ lastClearKey: `${PREFIX}cleared-test-${Math.random()}` });
  return () => {
    restore();
    removeAll();
    for (const [key, text] of before) localStorage.setItem(key, text);
  };
}
