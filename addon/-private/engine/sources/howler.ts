import type * as howler from 'howler';
import { onAbort } from '../../utils/async';
import type { Source, SourceContext } from '../source';
import { fetchFile } from './fetched';
import { needsScript, sourceUrl } from './plain';

type HowlerModule = Pick<typeof howler, 'Howl' | 'Howler'>;

const poolOf = ({ Howler }: HowlerModule): HTMLAudioElement[] =>
  (Howler as unknown as { _html5AudioPool: HTMLAudioElement[] })._html5AudioPool;

/** A streaming Howl on our own element, which is the one that a tap has unlocked. */
function howlOn(library: HowlerModule, element: HTMLAudioElement, src: string): howler.Howl {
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

/** howler would rewind a station that has dropped, after which it seems whole. */
function removeEndListener(howl: howler.Howl, element: HTMLAudioElement): void {
  const [sound] = (howl as unknown as { _sounds: { _endFn?: () => void }[] })._sounds;
  if (sound?._endFn) element.removeEventListener('ended', sound._endFn);
}

/**
 * howler loads and unloads the source, and the player drives the element: howler's own transport
 * waits for `canplaythrough`, misses a pause from the OS, and takes a dropped stream for its end.
 */
export async function open(context: SourceContext, library: HowlerModule): Promise<Source> {
  const { element, signal } = context;
  const src = needsScript(context.request) ? await fetchFile(context) : sourceUrl(context);
  signal.throwIfAborted();
  const howl = howlOn(library, element, src);
  removeEndListener(howl, element);
  onAbort(signal, () => {
    howl.unload();
    const pool = poolOf(library);
    if (pool.includes(element)) pool.splice(pool.indexOf(element), 1);
    Reflect.deleteProperty(element, '_unlocked');
  });
  return { backend: howl };
}
