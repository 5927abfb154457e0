import { environment } from '../../engine/environment';
import { isPassingFault } from '../../engine/remote/passing-fault';
import { sleep } from '../../engine/retry';
import { errorText } from '../../formats/error-text';
import type { Parsed } from '../../formats/timed-text/types';
import type { Settings } from '../../settings/settings';
import { childController } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { originalUrl } from '../../utils/local-urls';
import { waitInTests } from '../../utils/test-waiter';
import { tracked } from '../../utils/tracking';
import type { AudioAccess } from './audio-access';
import { fileOf, type Read } from './sources';
import type { TextState } from './types';

export interface Problem {
  source: unknown;
  /** The other entries were read. */
  isPartial: boolean;
  cause: string;
}

export interface ListOwner {
  changed(): void;
  report(problem: Problem): void;
}

/** After this many, only the network's return or a new call tries again. */
const MAX_RETRIES = 4;

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Reads one list of chapters or cues, and tries again after a fault that may pass. */
export class TextList<Entry> {
  @tracked entries: readonly Entry[] = [];
  @tracked status: TextState<Entry>['status'] = 'none';
  readonly #read: Read<Entry>;
  readonly #settings: Settings;
  #source: unknown;
  #audio!: AudioAccess;
  #owner: ListOwner | undefined;
  /** Ends the latest try, and with it its pictures or its wait for a retry. */
  #controller: AbortController | undefined;
  /** Set while a try is under way. */
  #trying: Promise<void> | undefined;
  #retries = 0;
  /** A failure is reported once for each call that names the source, and not for each retry. */
  #reportsFailure = false;
  /** A bad entry that was found while the list had no owner. */
  #unreported: Problem | undefined;

  constructor(read: Read<Entry>, settings: Settings) {
    this.#read = read;
    this.#settings = settings;
  }

  /** A source is on its way. */
  expect(): void {
    if (this.status === 'none') this.status = 'loading';
  }

  /** A file is fetched once, or again if that failed. Anything falsy empties the list. */
  use(given: unknown, audio: AudioAccess, owner?: ListOwner): void {
    const source = fileOf(given) ?? given;
    this.#audio = audio;
    this.#owner = owner;
    this.#reportsFailure = true;
    if (source && this.#has(source)) {
      if (this.#unreported) this.#report(this.#unreported);
      return this.retry();
    }
    this.close();
    this.#source = source;
    this.#unreported = undefined;
    if (!source) return this.#set([], 'none');
    // An array is read at once, and a write that is undone would still render the page again.
    if (!Array.isArray(source)) this.status = 'loading';
    this.#start();
  }

  /** Tries a list that has failed at once, unless a try is under way. */
  retry(): void {
    if (this.status !== 'failed') return;
    if (this.#trying) waitInTests(this.#trying);
    else this.#start();
  }

  close(): void {
    this.#controller?.abort();
    this.#trying = undefined;
  }

  /** An app may change its array in place. A stored copy is as good as the file that it is of. */
  #has(source: unknown): boolean {
    const own = this.#source;
    if (source === own) return !Array.isArray(source);
    const areFiles = typeof source === 'string' && typeof own === 'string';
    return areFiles && this.status === 'ready' && originalUrl(source) === originalUrl(own);
  }

  #start(): void {
    this.#retries = 0;
    this.#try();
    if (this.#trying) waitInTests(this.#trying);
  }

  #try(): void {
    this.close();
    const { signal } = (this.#controller = childController(this.#settings.lifetime));
    const xhr = this.#xhr;
    const accept = (parsed: Parsed<Entry>): void =>
      batch(() => {
        if (signal.aborted) return;
        this.#accept(parsed);
        if (parsed.illustrated) waitInTests(parsed.illustrated.then(accept));
      });
    const fail = (error: unknown): void =>
      batch(() => {
        if (signal.aborted) return;
        // The sound has loaded meanwhile, and brought the token that this try lacked.
        if (!isSame(xhr, this.#xhr)) this.#start();
        else this.#fail(error, signal);
      });
    try {
      const reading = this.#read(this.#source, this.#audio, signal);
      if ('then' in reading) this.#trying = reading.then(accept, fail);
      else accept(reading);
    } catch (error) {
      fail(error);
    }
  }

  get #xhr(): unknown {
    return typeof this.#source === 'string' ? this.#audio.xhrFor(this.#source) : undefined;
  }

  #accept({ entries, fault }: Parsed<Entry>): void {
    this.#set(entries, 'ready');
    if (fault) this.#report({ source: this.#source, isPartial: true, cause: fault });
  }

  #fail(error: unknown, signal: AbortSignal): void {
    this.#set([], 'failed');
    if (this.#reportsFailure)
      this.#owner?.report({ source: this.#source, isPartial: false, cause: errorText(error) });
    this.#reportsFailure = false;
    if (this.#settings.retry.isEnabled && (isPassingFault(error) || !environment.isOnline()))
      void this.#retryLater(signal);
  }

  async #retryLater(signal: AbortSignal): Promise<void> {
    const waitsForNetwork = this.#retries >= MAX_RETRIES || !environment.isOnline();
    await sleep(waitsForNetwork ? Infinity : this.#settings.retry.backoff(this.#retries), signal);
    if (signal.aborted) return;
    this.#retries = waitsForNetwork ? 0 : this.#retries + 1;
    batch(() => this.#try());
  }

  #set(entries: readonly Entry[], status: TextState<Entry>['status']): void {
    this.#trying = undefined;
    if (entries.length !== this.entries.length || !isSame(entries, this.entries))
      this.entries = entries;
    this.status = status;
    this.#owner?.changed();
  }

  #report(problem: Problem): void {
    this.#unreported = this.#owner ? undefined : problem;
    this.#owner?.report(problem);
  }
}
