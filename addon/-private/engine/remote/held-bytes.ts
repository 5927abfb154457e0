import { joinBytes } from '../../formats/bytes';

/** One contiguous range of a file, kept in the chunks in which it came. */
export class HeldBytes {
  #chunks: { at: number; bytes: Uint8Array }[] = [];
  end = 0;

  get start(): number {
    return this.#chunks[0]?.at ?? this.end;
  }

  restartAt(offset: number): void {
    this.#chunks = [];
    this.end = offset;
  }

  append(bytes: Uint8Array): void {
    this.#chunks.push({ at: this.end, bytes });
    this.end += bytes.length;
  }

  dropBefore(offset: number): void {
    while (this.#chunks[1] && this.#chunks[1].at <= offset) this.#chunks.shift();
  }

  /** Up to `most` bytes from `offset`, with no copying, if they are held. */
  pieceAt(offset: number, most: number): Uint8Array | undefined {
    const chunk = this.#chunks.find(({ at, bytes }) => at <= offset && offset < at + bytes.length);
    return chunk?.bytes.subarray(offset - chunk.at, offset - chunk.at + most);
  }

  slice(from: number, to: number): Uint8Array {
    const within = this.#chunks.filter(({ at, bytes }) => at < to && at + bytes.length > from);
    return joinBytes(
      within.map(({ at, bytes }) => bytes.subarray(Math.max(0, from - at), to - at)),
    );
  }
}
