import { playerLinkOf } from '../connections/element-sound';
import { backoff, sleep } from '../engine/backoff';
import { environment } from '../engine/environment';
import { TIMED_OUT } from '../engine/recoverable';
import { resolveIdentifier, type Deferred } from '../formats/identifier';
import type { Track, TrackHost } from '../track/track';
import type { Failure } from '../track/types';
import { childOf, ignore } from '../utils/async';
import { batch, guarded } from '../utils/emitter';
import { adoptWinner } from './adopt';
import { failureOf, mainFailure } from './failure';
import { placeOf } from './loader';
import type { Parts } from './parts';
import { rotate, type Target } from './plan';
import { Request } from './request';
import { search, targetsOf } from './search';

/** A mirror that can only start over will do if no more than this many milliseconds were heard. */
const MOST_REPEATED = 2000;

/** Sees one track through one outage: it finds a mirror, and gives up when it is time to. */
export class Failover {
  readonly track: Track;
  /** Why the track's own URL last failed. */
  error: string | undefined;
  readonly #parts: Parts & TrackHost;
  readonly #life: AbortController;
  /** The URLs whose content would only fail again. */
  readonly #faulty: Set<string>;
  /** Aborts when a mirror takes over, or the search gives way to another. */
  #search: AbortController | undefined;
  #tries: number;
  #failures: Failure[] = [];

  /** `relapses` are drops that came straight after earlier recoveries. They count as failed tries. */
  constructor(parts: Parts & TrackHost, track: Track, faulty: Set<string>, relapses: number) {
    this.track = track;
    this.#parts = parts;
    this.#life = childOf(parts.settings.lifetime);
    this.#faulty = faulty;
    this.#tries = relapses;
    this.#expireLater();
  }

  get signal(): AbortSignal {
    return this.#life.signal;
  }

  get hasSearched(): boolean {
    return !!this.#search;
  }

  end(): void {
    this.#life.abort();
  }

  /** Looks for a mirror until one takes over. With an `error`, the track's own URL is tried afresh too. */
  keepSearching(error?: string): void {
    if (this.#search && !this.#search.signal.aborted && !error) return;
    this.error = error ?? this.error;
    const signal = this.#newSearch();
    void this.repeat(signal, () => this.#findMirror(signal, !!error));
  }

  /** The track's own URL is no use. Each of the others gets one try, and then it is an error. */
  async searchOnce(error: string, isFaulty: boolean): Promise<void> {
    const signal = this.#newSearch();
    this.error = error;
    if (isFaulty) this.#faulty.add(this.track.adapter!.sound.url);
    while (this.track.isPlaying && this.#isOffline && !signal.aborted)
      await sleep(Infinity, signal);
    await this.#findMirror(signal, true);
    if (!signal.aborted) this.#giveUp('');
  }

  get #isOffline(): boolean {
    return !environment.isOnline() && !this.#parts.cache.origins.get(this.track)?.worksOffline;
  }

  #newSearch(): AbortSignal {
    this.#search?.abort();
    return (this.#search = childOf(this.#life.signal)).signal;
  }

  /** With backoff, and not while the browser is offline. */
  async repeat(signal: AbortSignal, attempt: () => Promise<void>): Promise<void> {
    const { times } = this.#parts.settings;
    const delay = (tries: number): Promise<void> =>
      sleep(backoff(tries, times, environment.random()), signal);
    let tries = this.#tries++;
    await (tries > 1 ? delay(tries - 2) : undefined);
    while (!signal.aborted) {
      if (this.#isOffline) {
        await sleep(Infinity, signal);
        tries = 0;
      } else {
        await Promise.all([delay(tries++), attempt()]);
      }
    }
  }

  async #findMirror(signal: AbortSignal, includesOwn: boolean): Promise<void> {
    const { track } = this;
    const parts = this.#parts;
    const { sound } = track.adapter!;
    const listed = parts.cache.origins.get(track)?.listed ?? [];
    const isWorthTrying = ({ url }: Target): boolean =>
      !this.#faulty.has(url) && (includesOwn || url !== sound.url);
    const order = (found: Target[]): Target[] =>
      [...rotate(found, sound.url), ...rotate(listed, sound.url)].filter(isWorthTrying);

    const options = {
      ...track.inheritedOptions,
      metadata: {},
      ...(sound.isLive && { live: true }),
    };
    const request = new Request(track.identifier ?? sound.url, options, 'move', signal);
    request.track = track;
    request.start = placeOf(track);
    // What a function gives now becomes its meaning only if it plays.
    const values = new Map<Deferred, unknown>();
    try {
      const given = resolveIdentifier(request.identifier, (key, value) => values.set(key, value));
      const addresses = await request.until(Promise.resolve(given));
      const isAlone =
        !listed.length && addresses.every(({ url }) => parts.settings.absolute(url) === sound.url);
      if (isAlone && !order([{ url: sound.url } as Target]).length) return;
      const found = await search(parts, request, targetsOf(parts, request, addresses), { order });
      // A host without ranges could only start over, and what was heard must not be heard again.
      const lacksRanges = playerLinkOf(found.attempt!.sound!)?.isSeekable === false;
      if (lacksRanges && (placeOf(track) ?? 0) > MOST_REPEATED) {
        this.#faulty.add(found.target.url);
        void request.close();
        return await this.#findMirror(signal, includesOwn);
      }
      const handover = includesOwn ? undefined : playerLinkOf(sound)?.player.whenReplaceable();
      await request.until(Promise.resolve(handover));
      request.throwIfClosed();

      batch(() => {
        track.drop();
        adoptWinner(parts, found, found.attempt!, track);
        found.attempt!.release(track);
        for (const [key, value] of values) parts.cache.entries.noteValue(key, value);
        if (values.size && !parts.api.find(request.identifier))
          parts.cache.link(track, addresses[0]!.url);
        request.finishLoading({ sound: parts.api.view(track), failures: request.failures });
        if (this.#search?.signal === signal) this.#search.abort();
      });
    } catch {
      if (request.failures.length) this.#failures = request.failures;
    } finally {
      request.close().catch(ignore);
    }
  }

  /** Time spent offline is no evidence against the host. */
  #expireLater(): void {
    const { giveUpAfter, giveUpFileAfter } = this.#parts.settings.times;
    const { signal } = this.#life;
    environment.after(
      this.track.adapter?.sound.isLive ? giveUpAfter : giveUpFileAfter,
      signal,
      () => {
        if (this.#isOffline) void sleep(Infinity, signal).then(() => this.#expireLater());
        else this.#giveUp('Gave up reconnecting: ');
      },
    );
  }

  #giveUp(preface: string): void {
    const { track } = this;
    const adapter = track.adapter!;
    const { sound } = adapter;
    const own = failureOf(sound, this.error ?? playerLinkOf(sound)?.player.cause ?? TIMED_OUT);
    const others = this.#failures;
    const failures = others.some((failure) => failure.url === own.url) ? others : [own, ...others];
    batch(() => {
      track.noteFailures(failures);
      track.fail(preface + mainFailure(failures)!.error, { failures });
      guarded(() => adapter.call('pause'));
    });
  }
}
