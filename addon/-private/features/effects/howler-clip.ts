import type * as howler from 'howler';
import { environment } from '../../engine/environment';
import { request, throwUnreachable } from '../../engine/network';
import { unsupported } from '../../engine/reasons';
import { CodedError } from '../../formats/failure-reason';
import { childController, ignore, nextMicrotask, onAbort } from '../../utils/async';
import { onGesture, resumeOnGesture } from '../../utils/gestures';
import type { Clip, LoadClip } from './clip';

type HowlerModule = typeof howler;

/** Turns off howler's `autoUnlock`, which on many devices unloads every Howl on the page. */
function decode({ Howl, Howler }: HowlerModule, src: string): Promise<howler.Howl> {
  const { autoUnlock } = Howler;
  Object.assign(Howler, { autoUnlock: false, autoSuspend: false });
  return new Promise((resolve, reject) => {
    // howler refuses a URL unless it knows the format, though it is the browser that decodes.
    const howl: howler.Howl = new Howl({
      src: [src],
      format: ['wav'],
      onload: () => resolve(howl),
      onloaderror: () => {
        reject(new CodedError(unsupported()));
        nextMicrotask(() => howl.unload());
      },
    });
    Howler.autoUnlock = autoUnlock;
  });
}

/** An effect that autoplay holds back for this long, or until a later tap, is dropped. */
const MAX_WAIT = 2000;
/** The events of one tap come within this time. */
const SAME_TAP = 250;

function dropIfRefused(signal: AbortSignal, drop: () => void): void {
  environment.setTimer(SAME_TAP, signal, () => onGesture(signal, drop));
  environment.setTimer(MAX_WAIT, signal, drop);
}

function clipOf({ Howler }: HowlerModule, howl: howler.Howl, signal: AbortSignal): Clip {
  return {
    mute: (isMuted) => void howl.mute(isMuted),
    start(loop, onOver) {
      const wait = childController(signal);
      const onEnded = (): void => onOver(true);
      let id: number | undefined;
      const begin = (): void => {
        if (wait.signal.aborted) return;
        wait.abort();
        Object.assign(Howler, { state: 'running' });
        // Name the default sprite, or howler would resume a stopped voice in place of a new one.
        id = howl.play('__default');
        if (loop) howl.loop(true, id);
        else howl.once('end', onEnded, id);
      };
      const drop = (): void => {
        wait.abort();
        onOver(false);
      };

      if (Howler.ctx.state === 'running') begin();
      else Howler.ctx.resume().then(begin, ignore);
      if (!loop) dropIfRefused(wait.signal, drop);
      return () => {
        wait.abort();
        if (id !== undefined) howl.off('end', onEnded, id).stop(id);
      };
    },
  };
}

/** The file is fetched here because howler, when its own request fails, falls back on an element. */
export const loadHowlerClip: LoadClip = async (url, signal, xhr) => {
  const [library, response] = await Promise.all([
    import('howler').catch(throwUnreachable),
    request(url, xhr, signal),
  ]);
  const src = URL.createObjectURL(await response.blob().catch(throwUnreachable));
  const howl = await decode(library, src).finally(() => URL.revokeObjectURL(src));
  resumeOnGesture(library.Howler.ctx, signal);
  onAbort(signal, () => howl.unload());
  return clipOf(library, howl, signal);
};
