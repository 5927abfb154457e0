import { environment } from '../../engine/environment';
import { ignore } from '../../utils/async';

/** The most that a download holds in memory. A stored file has one handle for each piece. */
const PIECE = 4 * 2 ** 20;
/** The most milliseconds of work that a closed tab loses. */
const SAVE_EVERY = 500;

/** Stores a piece in place of all that lies at its offset and beyond. */
export type Save = (offset: number, piece: Blob, isLast: boolean) => Promise<void>;

/**
 * Gathers chunks into pieces. On a slow link it saves small ones often, and replaces them with one
 * when they add up, so that a long file is never thousands of them.
 */
export class PieceWriter {
  readonly #save: Save;
  /** The current piece's chunks. The first `#savedCount` are stored. */
  #chunks: Uint8Array<ArrayBuffer>[] = [];
  #savedCount = 0;
  #start: number;
  #savedEnd: number;
  #end: number;
  #savedAt = environment.now();
  #saving: Promise<void> = Promise.resolve();

  constructor(offset: number, save: Save) {
    this.#start = this.#savedEnd = this.#end = offset;
    this.#save = save;
  }

  /** Waits only for the previous save, so that the disk and the network work at once. */
  async write(chunk: Uint8Array<ArrayBuffer>): Promise<void> {
    this.#chunks.push(chunk);
    this.#end += chunk.length;
    if (this.#end - this.#start >= PIECE) await this.#savePiece(false);
    else if (environment.now() - this.#savedAt >= SAVE_EVERY) await this.#saveNewChunks();
  }

  async flush(): Promise<void> {
    if (this.#end > this.#savedEnd) await this.#saveNewChunks();
    await this.#saving;
  }

  async close(): Promise<void> {
    await this.#savePiece(true);
    await this.#saving;
  }

  #saveNewChunks(): Promise<void> {
    return this.#begin(this.#savedEnd, this.#chunks.slice(this.#savedCount), false);
  }

  async #savePiece(isLast: boolean): Promise<void> {
    await this.#begin(this.#start, this.#chunks, isLast);
    this.#chunks = [];
    this.#savedCount = 0;
    this.#start = this.#end;
  }

  async #begin(offset: number, chunks: BlobPart[], isLast: boolean): Promise<void> {
    await this.#saving;
    this.#saving = this.#save(offset, new Blob(chunks), isLast);
    // The next call rethrows the error.
    this.#saving.catch(ignore);
    this.#savedCount = this.#chunks.length;
    this.#savedEnd = this.#end;
    this.#savedAt = environment.now();
  }
}
