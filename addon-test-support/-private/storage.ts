const PREFIX = 'ember-stereo:';

function removeAll(): [key: string, text: string][] {
  const own = Object.entries<string>(localStorage).filter(([key]) => key.startsWith(PREFIX));
  for (const [key] of own) localStorage.removeItem(key);
  return own;
}

/**
 * Sets aside what the addon has in `localStorage`, and returns a function that puts it back.
 * It is the real storage, so that a test can store a record of its own, or read what was saved.
 */
export function isolateStorage(): () => void {
  const before = removeAll();
  return () => {
    removeAll();
    for (const [key, text] of before) localStorage.setItem(key, text);
  };
}
