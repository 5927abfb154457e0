import type * as howler from 'howler';
import { ignore, onAbort } from '../utils/async';
import { UNSUPPORTED } from '../formats/error-text';
import { request } from '../network';
import type { Clip, LoadClip } from './clip';

type Library = Pick<typeof howler, 'Howl' | 'Howler'>;

/** howler's own unlocking unloads every Howl on many devices, the programme's included. */
function decode({ Howl, Howler }: Library, src: string): Promise<howler.Howl> {
  const { autoUnlock } = Howler;
  Object.assign(Howler, { autoUnlock: false, autoSuspend: false });
  return new Promise((resolve, reject) => {
    // howler refuses a URL unless it knows the format, though it is the browser that decodes.
    const howl: howler.Howl = new Howl({
      src: [src],
      format: ['wav'],
      onload: () => resolve(howl),
      onloaderror: () => {
        reject(new Error(UNSUPPORTED));
        queueMicrotask(() => howl.unload());
      },
    });
    Howler.autoUnlock = autoUnlock;
  });
}

function clipOf({ Howler }: Library, howl: howler.Howl): Clip {
  return {
    mute: (isMuted) => void howl.mute(isMuted),
    start(loop, onEnded) {
      let id: number | undefined;
      let isStopped = false;
      const begin = (): void => {
        if (isStopped) return;
        Object.assign(Howler, { state: 'running' });
        // Without an id, howler would take the one voice that has stopped for the voice meant.
        id = howl.play('__default');
        if (loop) howl.loop(true, id);
        else howl.once('end', onEnded, id);
      };
      if (Howler.ctx.state === 'running') begin();
      else Howler.ctx.resume().then(begin, ignore);
      return () => {
        isStopped = true;
        if (id !== undefined) howl.off('end', onEnded, id).stop(id);
      };
    },
  };
}

/** The file is fetched here because howler, when its own request fails, falls back on an element. */
export const loadClip: LoadClip = async (url, signal, xhr) => {
  const [library, response] = await Promise.all([import('howler'), request(url, xhr, signal)]);
  const src = URL.createObjectURL(await response.blob());
  const howl = await decode(library, src).finally(() => URL.revokeObjectURL(src));
  const unlock = (): void => void library.Howler.ctx.resume().catch(ignore);
  for (const name of ['click', 'keyup', 'touchend'])
    addEventListener(name, unlock, { capture: true, signal });
  onAbort(signal, () => howl.unload());
  return clipOf(library, howl);
};
