import { childController } from '../../utils/async';
import type { Source, SourceContext } from '../source';
import { BOTH, isEitherOn, NEITHER } from '../speech/types';
import { openPlain } from './plain';

/** Seconds. Over GStreamer, a Media Source often fails to start between 0 and here. */
const GSTREAMER_EARLIEST = 1.5;

/**
 * Plays a file on a plain element, whose audio the page cannot read. If a speech switch is on while
 * it plays, calls `moveToReader`, which rejects if the file has to stay where it is.
 */
export function openPlainUntilSpeech(
  context: SourceContext,
  moveToReader: (signal: AbortSignal) => Promise<void>,
): Source {
  const { speech } = context.request;
  const source = { ...openPlain(context), speechSupport: BOTH };
  let move: AbortController | undefined;

  const check = (): void => {
    if (move || !isEitherOn(speech) || context.isSilent || context.isEndless) return;
    if (context.environment.usesGStreamer && context.element.currentTime < GSTREAMER_EARLIEST)
      return;
    const { signal } = (move = childController(context.signal));
    moveToReader(signal).catch(() => {
      if (signal.aborted) return;
      source.speechSupport = NEITHER;
      context.report();
    });
  };
  const startOver = (): void => {
    move?.abort();
    move = undefined;
    check();
  };
  context.listen('timeupdate', check);
  context.listen('seeking', () => source.speechSupport === BOTH && startOver());
  speech?.onChange(context.signal, startOver);
  return source;
}
