import { errorText } from '../../formats/error-text';
import { pending } from '../../utils/async';
import { request } from '../network';
import type { MediaRequest } from '../source';
import { Download } from './download';

const RANGE_BYTES = 2 ** 20;
/** A host without ranges makes the page hold its whole file, which must be no larger than this. */
const LARGEST_WHOLE_FILE = 32 * 2 ** 20;
/** A host that has nothing to send this close to the end has overstated the length. */
const OVERSTATED_BYTES = 64 * 1024;

/** A file on a host that lets the page read it. */
export class RemoteFile {
  readonly #media: MediaRequest;
  /** The first bytes, which hold the header and the opening of the audio. */
  readonly head: Download;
  readonly size: Promise<number>;
  #redirect: { from: string; to: string } | undefined;

  constructor(media: MediaRequest, signal: AbortSignal) {
    const size = pending<number>();
    this.#media = media;
    this.size = size.promise;
    // Few hosts expose Content-Range, so the size is learnt by asking for it all and stopping early.
    this.head = new Download([0, RANGE_BYTES], signal, async (signal) => {
      try {
        const response = await this.#request('0-', signal);
        size.resolve(sizeOf(response));
        return response;
      } catch (error) {
        size.reject(error);
        throw error;
      }
    });
  }

  download(from: number, size: number, signal: AbortSignal): Download {
    const to = Math.min(from + RANGE_BYTES, size);
    return new Download([from, to], signal, (signal) => this.#request(`${from}-${to - 1}`, signal));
  }

  async #request(range: string, signal: AbortSignal): Promise<Response> {
    const { url, options } = this.#media;
    const headers = { ...options.xhr?.headers, Range: `bytes=${range}` };
    // A podcast's host may redirect each request to a copy with other adverts, so stay with one copy.
    const target = this.#redirect?.from === url ? this.#redirect.to : url;
    this.#redirect = undefined;
    const response = await request(target, { ...options.xhr, headers }, signal);
    // The app's headers must go to no URL but its own.
    if (!options.xhr?.headers) this.#redirect = { from: url, to: response.url };
    return response;
  }
}

function sizeOf({ headers, status }: Response): number {
  const size = Number(headers.get('content-length'));
  if (!size) throw new Error('The file does not give its length');
  if (status !== 206 && size > LARGEST_WHOLE_FILE) throw new Error('The host serves no ranges');
  return size;
}

export interface ReadListener {
  arrived(): void;
  /** A request has failed. The next is made when the promise resolves, and a throw ends the read. */
  interrupted(reason: string): Promise<void>;
}

/** Reads a remote file by one range after another, with one request open at a time. */
export class RangeReader {
  readonly #file: RemoteFile;
  readonly #signal: AbortSignal;
  readonly #listener: ReadListener;
  #download: Download | undefined;
  #isRestarting = false;
  /** It is the network that the read waits for, and not its consumer. */
  isWaiting = false;

  constructor(file: RemoteFile, signal: AbortSignal, listener: ReadListener) {
    this.#file = file;
    this.#signal = signal;
    this.#listener = listener;
  }

  async *read(from: number): AsyncGenerator<Uint8Array> {
    const size = await this.#file.size;
    for (let at = from; at < size;) {
      this.#signal.throwIfAborted();
      this.#isRestarting = false;
      this.isWaiting = true;
      const download = this.#downloadAt(at, size);
      try {
        for await (const piece of download.read(at)) {
          at += piece.length;
          this.#signal.throwIfAborted();
          this.isWaiting = false;
          this.#listener.arrived();
          yield piece;
          this.isWaiting = true;
        }
      } catch (error) {
        this.#signal.throwIfAborted();
        if (this.#isRestarting || download === this.#file.head) continue;
        if (download.isAnswered && size - at <= OVERSTATED_BYTES) break;
        await this.#listener.interrupted(errorText(error));
      }
    }
    this.isWaiting = false;
  }

  /** Gives up a request that has gone quiet. The next one goes on from the same byte. */
  restart(): void {
    this.#isRestarting = true;
    this.#download?.abort();
  }

  #downloadAt(at: number, size: number): Download {
    if (this.#download?.covers(at)) return this.#download;
    const { head } = this.#file;
    if (this.#download !== head) this.#download?.abort();
    return (this.#download = head.covers(at) ? head : this.#file.download(at, size, this.#signal));
  }
}
