import { childController } from '../../utils/async';
import { isCasting } from '../media-element';
import type { Source, SourceContext } from '../source';
import { BOTH, isEitherOn, NEITHER } from '../speech/types';
import { openPlain } from './plain';

/** Seconds. Over GStreamer, a Media Source often fails to start between 0 and here. */
const GSTREAMER_EARLIEST = 1.5;

function mayMove({ element, environment, isEndless, isSilent }: SourceContext): boolean {
  const isTooEarly = environment.usesGStreamer && element.currentTime < GSTREAMER_EARLIEST;
  // A new element would end the browser's cast of this one.
  return !isSilent && !isEndless && !isTooEarly && !isCasting(element);
}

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
    if (move || !isEitherOn(speech) || !mayMove(context)) return;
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
