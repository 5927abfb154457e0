import { ENDED } from '../../formats/error-text';
import { childOf, pending } from '../../utils/async';
import { readBody } from '../network';

/** Bytes that are this far ahead of what has come are sooner had by a new request. */
const WORTH_WAITING = 64 * 1024;
/** Small pieces let the first audio be appended before the rest is parsed. */
const PIECE = 32 * 1024;

/**
 * One response's part of a file. It is read at the network's pace and kept, so that a paused sound
 * holds no socket and two readers need only one request.
 */
export class Download {
  readonly #life: AbortController;
  readonly #chunks: Uint8Array[] = [];
  #from: number;
  #to: number;
  #received: number;
  #change = pending();
  #isOver = false;
  #error: Error | undefined;
  isAnswered = false;

  constructor(
    [from, to]: [from: number, to: number],
    signal: AbortSignal,
    ask: (signal: AbortSignal) => Promise<Response>,
  ) {
    this.#life = childOf(signal);
    this.#from = this.#received = from;
    this.#to = to;
    void this.#run(ask);
  }

  /** Whether that byte is here, or soon will be. */
  covers(at: number): boolean {
    const coming = this.#isOver ? 0 : this.#to === Infinity ? Infinity : WORTH_WAITING;
    return at >= this.#from && at < Math.min(this.#received + coming, this.#to);
  }

  /** Its bytes from that offset on. It throws if the response fails, or has none of them. */
  async *read(from: number): AsyncGenerator<Uint8Array> {
    let at = from;
    for (let index = 0, passed = 0; index < this.#chunks.length || !this.#isOver;) {
      const chunk = this.#chunks[index];
      if (!chunk) {
        await this.#change.promise;
        continue;
      }
      const start = this.#from + passed;
      while (at < start + chunk.length) {
        const piece = chunk.subarray(at - start, at - start + PIECE);
        at += piece.length;
        yield piece;
      }
      passed += chunk.length;
      index++;
    }
    if (at === from) throw this.#error ?? new Error(ENDED);
  }

  abort(): void {
    this.#life.abort();
  }

  async #run(ask: (signal: AbortSignal) => Promise<Response>): Promise<void> {
    try {
      const response = await ask(this.#life.signal);
      this.isAnswered = true;
      // A host without ranges sends the whole file, and cannot be asked for the rest later.
      if (response.status !== 206) [this.#from, this.#received, this.#to] = [0, 0, Infinity];
      for await (const chunk of readBody(response)) {
        this.#chunks.push(chunk);
        this.#received += chunk.length;
        this.#wake();
        if (this.#received >= this.#to) break;
      }
    } catch (error) {
      this.#error = error as Error;
    }
    this.#isOver = true;
    this.#wake();
    this.abort();
  }

  #wake(): void {
    this.#change.resolve();
    this.#change = pending();
  }
}
