import { childOf } from '../../utils/async';
import { schedule } from '../timers';

type Chunk = Uint8Array<ArrayBuffer>;

export class TimeoutError extends Error {
  constructor(options?: ErrorOptions) {
    super('The request timed out', options);
  }
}

/**
 * The chunks of a read that is given up when its host is silent for `ms`. The time that the caller
 * takes over a chunk does not count. `arrived` tells of bytes that make no chunk.
 */
export async function* patiently(
  ms: number,
  parent: AbortSignal,
  read: (signal: AbortSignal, arrived: () => void) => AsyncIterable<Chunk>,
): AsyncGenerator<Chunk> {
  const life = childOf(parent);
  let timer: AbortController | undefined;
  const wait = (): void => {
    timer?.abort();
    timer = childOf(life.signal);
    schedule(ms, timer.signal, () => life.abort());
  };
  try {
    wait();
    for await (const chunk of read(life.signal, wait)) {
      timer?.abort();
      yield chunk;
      wait();
    }
  } catch (cause) {
    parent.throwIfAborted();
    throw life.signal.aborted ? new TimeoutError({ cause }) : cause;
  } finally {
    life.abort();
  }
}
