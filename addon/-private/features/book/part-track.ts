import type BaseSound from '../../../stereo-connections/base';
import { environment } from '../../engine/environment';
import type { ResolveReason } from '../../engine/types';
import { reasonIn, reasonOf, type FailureReason } from '../../formats/failure-reason';
import type { Address } from '../../formats/identifier';
import { absoluteUrl } from '../../formats/url-key';
import { xhrFor } from '../../loading/plan';
import { Request } from '../../loading/request';
import { Recovery } from '../../recovery/recovery';
import { Track, type TrackDelegate } from '../../track/track';
import type { Fields, LoadOptions } from '../../track/types';
import { ignore } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { waitInTests } from '../../utils/test-waiter';
import { untracked } from '../../utils/tracking';
import type { Book } from './book';
import { PartFinder, type PartContext } from './part-finder';

/** What a part needs of its book's player. */
export interface PartOwner extends PartContext {
  loaded(part: PartTrack): void;
  /** It could not be loaded, or recovery has given up on it. It is closed by then. */
  failed(part: PartTrack, reason: FailureReason, hasPlayed: boolean): void;
  /** Its status, its position, its length or its buffer may have changed. */
  changed(part: PartTrack): void;
  report(part: PartTrack, name: string, fields: Fields): void;
}

/**
 * One part of a book, on a track that the service does not list. So it is loaded, renewed, moved to
 * a mirror and given up on by the code that does those for any file.
 */
export class PartTrack implements TrackDelegate {
  readonly index: number;
  readonly track: Track = new Track(this);
  readonly #book: Book;
  readonly #owner: PartOwner;
  readonly #finder: PartFinder;
  readonly #recovery: Recovery;
  #request: Request | undefined;
  #isClosed = false;

  constructor(book: Book, index: number, owner: PartOwner) {
    const { api, cache, events, registrar, settings } = book.core;
    this.index = index;
    this.#book = book;
    this.#owner = owner;
    this.#finder = new PartFinder(book, this.track, owner);
    this.#recovery = new Recovery({
      api,
      cache,
      events,
      settings,
      finder: this.#finder,
      registrar: {
        originOf: (track) => registrar.originOf(track),
        targetOf: (track) => registrar.targetOf(track),
        attach: (found, track) => registrar.connect(found, track),
      },
    });
    const { url, duration } = book.parts[index]!;
    const mirrors = url.map((one) => ({ ...one, url: absoluteUrl(one.url, book.base) }));
    const urls = mirrors.map((one) => one.url);
    this.track.setIdentifier(mirrors, urls);
    for (const one of urls) environment.onPart?.(book.name, one, duration);
  }

  /** Missing until it has loaded. */
  get sound(): BaseSound | undefined {
    return this.track.adapter?.sound as BaseSound | undefined;
  }

  open(start: number, reason: ResolveReason): void {
    const { track } = this;
    this.#passOnOptions();
    const { lifetime } = this.#book.core.settings;
    const request = new Request(track.identifier, { ...track.options }, 'move', lifetime, track);
    this.#request = request;
    request.start = start;
    const loading = this.#load(request, reason).catch((thrown) => {
      if (!request.signal.aborted) batch(() => this.#fail(reasonOf(thrown)));
    });
    waitInTests(loading.finally(() => request.close().catch(ignore)));
  }

  play(): void {
    this.#passOnOptions();
    if (this.sound) void this.track.play();
    else this.prime();
  }

  /** Call when the levels have changed, or whether a play is waiting for this part. */
  prime(): void {
    this.#finder.prime();
    this.track.adapter?.applyLevels(this.#owner.levels);
    if (!this.#owner.isAwaited(this.track)) this.track.capabilities.preloading?.prime(false);
  }

  close(): void {
    this.#isClosed = true;
    void this.#request?.close();
    this.track.disconnect();
  }

  // The public methods below implement `TrackDelegate`.

  report(_track: Track, name: string, fields: Fields): void {
    if (this.#isClosed) return;
    if (name === 'audio-load-error') this.#fail(reasonIn(fields));
    else this.#owner.report(this, name, fields);
  }

  statusChanged(track: Track): void {
    this.#recovery.statusChanged(track);
    if (!this.#isClosed) this.#owner.changed(this);
  }

  intercept(track: Track, name: string, fields: Fields): boolean {
    return this.#recovery.intercept(track, name, fields);
  }

  willPlay(track: Track): void {
    this.#recovery.resetHistory(track);
  }

  connected(track: Track): void {
    track.adapter!.applyLevels(this.#owner.levels);
  }

  speedOf(): number {
    return this.#owner.levels.speed;
  }

  isWatched(): boolean {
    return false;
  }

  async #load(request: Request, reason: ResolveReason): Promise<void> {
    const finder = this.#finder;
    const addresses = request.identifier as Address[];
    const opening = finder.openCopies(addresses);
    if (opening) await request.until(opening);
    const found = await untracked(() => finder.find(request, addresses, reason));
    request.throwIfClosed();
    batch(() => {
      this.#book.core.registrar.connect(found, this.track, request.start);
      request.finishLoading({ failures: request.failures });
      this.#owner.loaded(this);
    });
  }

  #fail(reason: FailureReason): void {
    const { hasPlayed } = this.track;
    this.close();
    this.#owner.failed(this, reason, hasPlayed);
  }

  /** The book's newest token goes with every later request. */
  #passOnOptions(): void {
    const { xhr, crossOrigin, gapless = true } = this.#owner.sound.options;
    const options: LoadOptions = { xhr, crossOrigin, gapless, live: false };
    const { sound, track } = this;
    track.options = options;
    track.metadata = this.#owner.sound.metadata;
    if (!sound) return;
    const target = this.#book.core.registrar.targetOf(track);
    sound.options = { ...sound.options, xhr: xhrFor(target, xhr) };
  }
}
