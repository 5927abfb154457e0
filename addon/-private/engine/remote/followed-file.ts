import { joinBytes } from '../../formats/bytes';
import { clamp } from '../../formats/numbers';
import { FileChangedError } from './file-version';
import { RemoteFile, type FileAddress, type ReadOptions } from './remote-file';
import { readToTrueEnd } from './true-end';

/** How many of the last bytes to search for in a new version: about a second of audio. */
export const LANDMARK_BYTES = 16 * 1024;
/** The search covers the difference in size, up to this, plus `MARGIN` each way. */
const MAX_SHIFT = 8 * 2 ** 20;
const MARGIN = 2 ** 20;
/** Find an overstated file's true end to within this many bytes: less than a frame. */
const END_PRECISION = 256;

export type Chunks = AsyncGenerator<Uint8Array<ArrayBuffer>>;

export interface FollowOptions extends ReadOptions {
  /** The next bytes are from another version, and do not follow the last ones. */
  onBreak: () => void;
  /** Called for each chunk of a new version that is searched. */
  onSearch: () => void;
}

function indexOfBytes(bytes: Uint8Array, wanted: Uint8Array): number {
  const last = bytes.length - wanted.length;
  for (let at = 0; (at = bytes.indexOf(wanted[0]!, at)) >= 0 && at <= last; at++) {
    let same = 1;
    while (same < wanted.length && bytes[at + same] === wanted[same]) same++;
    if (same === wanted.length) return at;
  }
  return -1;
}

/** Reads past the landmark. Gives the offset after it, and the rest of that chunk. */
async function readPast(
  landmark: Uint8Array,
  chunks: AsyncIterator<Uint8Array, unknown>,
  most: number,
  onSearch: () => void,
): Promise<{ offset: number; rest: Uint8Array<ArrayBuffer> } | undefined> {
  let seen = new Uint8Array();
  for (let count = 0, step; count < most && !(step = await chunks.next()).done; onSearch()) {
    count += step.value.length;
    seen = joinBytes([seen.subarray(-landmark.length), step.value]);
    const index = indexOfBytes(seen, landmark);
    if (index < 0) continue;
    const rest = seen.subarray(index + landmark.length);
    return { offset: count - rest.length, rest };
  }
  return undefined;
}

/**
 * Reads a file across the versions that its host serves. If a new version has the same audio at
 * another offset, it is mapped to the old offset, so a parser sees one file.
 */
export class FollowedFile {
  readonly #address: FileAddress;
  #remote: RemoteFile;
  /** How much later each byte lies in the current version. */
  #shift = 0;
  #estimatedSize = 0;
  #foundEnd: number | undefined;
  #hasChanged = false;

  constructor(address: FileAddress) {
    this.#address = address;
    this.#remote = this.#newRemote();
  }

  get end(): number | undefined {
    const { size } = this.#remote.version;
    return this.#foundEnd ?? (size === undefined ? undefined : size - this.#shift);
  }

  /** While the end is unknown, the last size that was stated, or 0. */
  get size(): number {
    return this.end ?? this.#estimatedSize;
  }

  /** A host that builds a file for each request sends no `ETag` or `Last-Modified`. */
  get isStable(): boolean {
    const { etag, lastModified } = this.#remote.version;
    const isNamed = !!(etag ?? lastModified) || this.#address.url.startsWith('blob:');
    return isNamed && !this.#hasChanged;
  }

  /** Corrects a size that the host has overstated. */
  endAt(offset: number): void {
    this.#foundEnd = offset;
  }

  /** Reads a range of the current version. Throws if the version has changed. */
  peek(from: number, to: number, signal: AbortSignal): Chunks {
    return this.#remote.read(from + this.#shift, signal, { to: to + this.#shift });
  }

  /** As `RemoteFile.read`, but continues in a new version. `before` holds the landmark. */
  async *read(from: number, signal: AbortSignal, options: FollowOptions): Chunks {
    const { to = Infinity, onBreak } = options;
    let [at, landmark] = [from, options.before ?? new Uint8Array()];
    // After a jump, a shift that was found elsewhere in the file means nothing.
    if (this.#shift && !landmark.length) {
      this.#shift = 0;
      onBreak();
    }
    const updateSize = (): void => {
      if (this.size) this.#estimatedSize = Math.max(this.size, at);
    };
    const track = async function* (chunks: Chunks): Chunks {
      for await (const chunk of chunks) {
        at += chunk.length;
        updateSize();
        landmark = joinBytes([landmark, chunk.subarray(-LANDMARK_BYTES)]).subarray(-LANDMARK_BYTES);
        yield chunk;
      }
    };
    try {
      const shift = this.#shift;
      const shifted = { ...options, to: to + shift, step: END_PRECISION, onResponse: updateSize };
      yield* track(readToTrueEnd(this.#remote, from + shift, signal, shifted));
    } catch (error) {
      if (!(error instanceof FileChangedError)) throw error;
      yield* track(this.#readNewVersion(at, landmark, error.size, signal, options));
    }
    if (at < to) this.#foundEnd = at;
  }

  /** Continues after the landmark if the new version has it, else from the same offset. */
  async *#readNewVersion(
    at: number,
    landmark: Uint8Array,
    newSize: number | undefined,
    signal: AbortSignal,
    { onBreak, onSearch, onSkip }: FollowOptions,
  ): Chunks {
    const growth = newSize === undefined ? 0 : newSize - this.size - this.#shift;
    const drift = clamp(growth, -MAX_SHIFT, MAX_SHIFT);
    const first = at + this.#shift + Math.min(0, drift) - MARGIN - landmark.length;
    const last = at + this.#shift + Math.max(0, drift) + MARGIN;

    if (landmark.length) {
      const remote = this.#newRemote();
      const start = Math.max(0, first);
      const chunks = remote.read(start, signal, { onSkip });
      try {
        const found = await readPast(landmark, chunks, last - start, onSearch);
        if (found) {
          this.#adopt(remote, start + found.offset - at);
          yield found.rest;
          yield* chunks;
          return;
        }
      } finally {
        await chunks.return(undefined);
      }
    }
    const remote = this.#newRemote();
    const onResponse = (): void => {
      if (this.#remote === remote) return;
      this.#adopt(remote, 0);
      onBreak();
    };
    yield* remote.read(at, signal, { onSkip, onResponse });
  }

  #newRemote(): RemoteFile {
    return new RemoteFile(this.#address, { ignoreValidators: true });
  }

  #adopt(remote: RemoteFile, shift: number): void {
    this.#estimatedSize = this.size;
    this.#remote = remote;
    this.#shift = shift;
    this.#foundEnd = undefined;
    this.#hasChanged = true;
  }
}
