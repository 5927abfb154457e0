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
  return () => {
    removeAll();
    for (const [key, text] of before) localStorage.setItem(key, text);
  };
}
