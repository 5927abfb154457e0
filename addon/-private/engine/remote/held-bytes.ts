import { joinBytes } from '../../formats/bytes';

/** One unbroken stretch of a file, kept in the chunks in which it came. */
export class HeldBytes {
  #chunks: { at: number; bytes: Uint8Array }[] = [];
  end = 0;

  get start(): number {
    return this.#chunks[0]?.at ?? this.end;
  }

  /** Lets go of everything. The next bytes will be those at that offset. */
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

  /** Some of the bytes from that offset on, with no copying; nothing if it is not held. */
  pieceAt(offset: number, most: number): Uint8Array | undefined {
    const chunk = this.#chunks.find(({ at, bytes }) => at <= offset && offset < at + bytes.length);
    return chunk?.bytes.subarray(offset - chunk.at, offset - chunk.at + most);
  }

  /** As much of that part as is held. */
  slice(from: number, to: number): Uint8Array {
    const within = this.#chunks.filter(({ at, bytes }) => at < to && at + bytes.length > from);
    return joinBytes(
      within.map(({ at, bytes }) => bytes.subarray(Math.max(0, from - at), to - at)),
    );
  }
}
