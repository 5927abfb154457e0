import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { NotAFileError } from 'ember-stereo/-private/features/downloads/errors';
import { scriptOf, withoutHash } from './script';
import { world } from './world';

/** A fake file has a byte for each millisecond, up to this many. */
const MAX_SIZE = 1_000_000;

function respond(url: string): Response {
  const script = scriptOf(url);
  if (world.down.has(withoutHash(url))) throw new TypeError('Failed to fetch');
  if ('error' in script) throw new NotAFileError(script);
  if (script.seconds === Infinity) return new Response(null, { headers: { 'icy-name': 'Fake' } });
  const size = Math.min(Math.ceil(script.seconds * 1000), MAX_SIZE);
  return new Response(new Uint8Array(size), { headers: { 'Content-Length': `${size}` } });
}

/** Gives downloads their own database and scripted files. Returns a restore function. */
export function isolateDownloads(): () => void {
  const downloadsName = `ember-stereo-downloads-test-${Math.random()}`;
  const restore = useEnvironment({
    downloadsName,
    fetchDownload: (url) => new Promise((resolve) => resolve(respond(url))),
    persistStorage: () => {},
  });
  return () => {
    restore();
    indexedDB.deleteDatabase(downloadsName);
  };
}
