import { CodedError } from '../../formats/failure-reason';
import { childController } from '../../utils/async';
import { REQUEST_TIMED_OUT } from '../reasons';
import { setBackgroundTimer } from '../timers';

type Chunk = Uint8Array<ArrayBuffer>;

export class TimeoutError extends CodedError {
  constructor(options?: ErrorOptions) {
    super(REQUEST_TIMED_OUT, options);
  }
}

/**
 * Yields a read's chunks, and aborts it when the host sends nothing for `ms`. The caller's own time
 * does not count. `arrived` resets the timer for bytes that make no chunk.
 */
export async function* withIdleTimeout(
  ms: number,
  parent: AbortSignal,
  read: (signal: AbortSignal, arrived: () => void) => AsyncIterable<Chunk>,
): AsyncGenerator<Chunk> {
  const controller = childController(parent);
  let timer: AbortController | undefined;
  const wait = (): void => {
    timer?.abort();
    timer = childController(controller.signal);
    setBackgroundTimer(ms, timer.signal, () => controller.abort());
  };
  try {
    wait();
    for await (const chunk of read(controller.signal, wait)) {
      timer?.abort();
      yield chunk;
      wait();
    }
  } catch (cause) {
    parent.throwIfAborted();
    throw controller.signal.aborted ? new TimeoutError({ cause }) : cause;
  } finally {
    controller.abort();
  }
}
