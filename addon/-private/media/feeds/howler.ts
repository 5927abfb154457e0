import type * as howler from 'howler';
import { onAbort } from '../../utils/async';
import type { Deck } from '../deck';
import type { Feed } from '../feed';
import { fetchFile } from './fetched';
import { needsScript, sourceOf } from './plain';

type Library = Pick<typeof howler, 'Howl' | 'Howler'>;

const poolOf = ({ Howler }: Library): HTMLAudioElement[] =>
  (Howler as unknown as { _html5AudioPool: HTMLAudioElement[] })._html5AudioPool;

/** A streaming Howl on the deck's element, which is the one that a tap has unlocked. */
function howlOn(library: Library, element: HTMLAudioElement, src: string): howler.Howl {
  const { Howl, Howler } = library;
  const { usingWebAudio, autoUnlock } = Howler;
  // Left alone, howler makes an AudioContext, and reloads its elements at the next gesture.
  Object.assign(Howler, { usingWebAudio: false, autoUnlock: false });
  const { volume, muted } = element;
  poolOf(library).push(Object.assign(element, { _unlocked: true }));
  try {
    // howler refuses a URL unless it knows the format, though it is the element that decodes.
    return new Howl({ src: [src], html5: true, format: ['wav'] });
  } finally {
    Object.assign(Howler, { usingWebAudio, autoUnlock });
    Object.assign(element, { volume, muted });
  }
}

/**
 * howler loads and unloads the source, and the deck drives the element: howler's own transport
 * waits for `canplaythrough`, misses a pause from the OS, and takes a dropped stream for its end.
 */
export async function open(deck: Deck, library: Library): Promise<Feed> {
  const src = needsScript(deck) ? await fetchFile(deck) : sourceOf(deck);
  deck.signal.throwIfAborted();
  const { element } = deck;
  const howl = howlOn(library, element, src);
  deck.goToStart();
  onAbort(deck.signal, () => {
    howl.unload();
    const pool = poolOf(library);
    if (pool.includes(element)) pool.splice(pool.indexOf(element), 1);
  });
  return {};
}
