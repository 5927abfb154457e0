import type { ReadRange } from '../bytes';
import { MAX_DOCUMENT_BYTES } from './document';

const READ_AHEAD = 64 * 1024;
/** Enough for an audiobook whose chapter titles are scattered through its audio. */
const MAX_REQUESTS = 1000;
/** A damaged file can lead a parser over the same bytes again and again, with no request. */
const MAX_READS = 100_000;

/** Reads a file through a buffer, so that nearby reads share a request. Its cost is bounded. */
export class ByteWindow {
  readonly #readRange: ReadRange;
  #offset = 0;
  #bytes: Uint8Array = new Uint8Array();
  #fileEnd = Infinity;
  #reads = 0;
  #received = 0;
  requests = 0;

  constructor(readRange: ReadRange) {
    this.#readRange = readRange;
  }

  /** A request, if one is needed, is for at least `ahead` bytes. */
  async read(offset: number, length: number, ahead = READ_AHEAD): Promise<Uint8Array> {
    if (++this.#reads > MAX_READS) throw new Error('Its chapters are in too many pieces');
    const end = Math.min(offset + length, this.#fileEnd);
    if (end <= offset) return new Uint8Array();
    const isBuffered = offset >= this.#offset && end <= this.#offset + this.#bytes.length;
    if (!isBuffered) await this.#move(offset, Math.max(length, ahead));
    return this.#bytes.subarray(offset - this.#offset, end - this.#offset);
  }

  /** Like `read`, but throws if the file ends first. */
  async readAll(offset: number, length: number, ahead?: number): Promise<Uint8Array> {
    const bytes = await this.read(offset, length, ahead);
    if (bytes.length < length) throw new Error('It ends in the middle of its chapters');
    return bytes;
  }

  async #move(offset: number, length: number): Promise<void> {
    if (this.#received + length > MAX_DOCUMENT_BYTES)
      throw new Error('Its chapters take over 10 MB');
    if (++this.requests > MAX_REQUESTS)
      throw new Error(`Its chapters take over ${MAX_REQUESTS} requests`);
    this.#bytes = await this.#readRange(offset, length);
    this.#offset = offset;
    this.#received += this.#bytes.length;
    if (this.#bytes.length < length) this.#fileEnd = offset + this.#bytes.length;
  }
}
