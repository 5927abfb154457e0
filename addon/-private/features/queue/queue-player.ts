import { sleep } from '../../engine/backoff';
import { environment } from '../../engine/environment';
import { LoadError } from '../../playback/failure';
import type { LoadResult } from '../../playback/types';
import type { Track } from '../../track/track';
import type { Failure } from '../../track/types';
import { ignore } from '../../utils/async';
import { Joiner, type Succession } from './joiner';
import { optionsOf, Preloader } from './preloader';
import type { QueueHooks, QueueHost, QueueList, Step } from './queue-list';

const BEARING_ON_JOINS = [
  'audio-position-changed',
  'current-changed',
  'pending-changed',
  'status-changed',
] as const;

/** Plays a queue: it moves on at an end, skips what fails in its turn, and waits while offline. */
export class QueuePlayer {
  readonly #host: QueueHost;
  readonly #list: QueueList;
  readonly #hooks: QueueHooks;
  readonly #preloader: Preloader;
  readonly #joiner: Joiner;
  /** That of the item heard last. */
  #track: Track | undefined;
  #wasPlaying = false;
  #isEdited = false;
  /** Where the item of the step in flight stood when it was last seen. */
  #stepIndex = 0;

  constructor(host: QueueHost, list: QueueList, hooks: QueueHooks) {
    this.#host = host;
    this.#list = list;
    this.#hooks = hooks;
    this.#preloader = new Preloader(host, list);
    this.#joiner = new Joiner(host, () => this.#succession());

    for (const name of BEARING_ON_JOINS) host.on(name, () => this.#joiner.review());
    host.on('audio-played', ({ track }) => this.#noteHeard(track));
    host.on('audio-ended', ({ track }) => this.#moveOn(track));
    host.on('status-changed', ({ track }) => {
      if (track !== host.current) return;
      const hasGivenUp = this.#wasPlaying && track.status.name === 'failed';
      this.#wasPlaying = track.isPlaying;
      if (hasGivenUp) this.#moveOn(track);
    });
    host.on('audio-position-changed', ({ track, position }) => {
      if (!this.#isOwn(track) || !track.adapter || track.adapter.sound.isLive) return;
      // Loading the next item again would rewind it in the middle of a crossfade.
      if (this.#joiner.begun) return;
      this.#preloader.approach((track.adapter.sound.duration - position) / host.api.rateOf(track));
    });
    const retry = (): void => void (this.#isOwn(host.current) && this.#preloader.restart());
    globalThis.addEventListener?.('online', retry, { signal: host.lifetime });
  }

  /** However many edits one tick makes, they are followed up once. */
  edited(): void {
    if (this.#isEdited) return;
    this.#isEdited = true;
    void Promise.resolve().then(() => {
      this.#isEdited = false;
      this.#followEdits();
    });
  }

  #followEdits(): void {
    const { step, items } = this.#list;
    if (step && items.includes(step.item)) this.#stepIndex = items.indexOf(step.item);
    this.#hooks.changed();
    if (this.#isOwn(this.#host.current)) this.#preloader.update();
    this.#joiner.review();
  }

  /** Plays the step's item, or else the first beyond it that will play. */
  async take(step: Step): Promise<LoadResult> {
    const list = this.#list;
    const failures: Failure[] = [];
    const cancelled = { failures, cancelled: true } as const;
    if (step.request.signal.aborted) return cancelled;

    for (;;) {
      if (list.items.includes(step.item)) this.#stepIndex = list.items.indexOf(step.item);
      const wasOnline = environment.isOnline();
      const known =
        step.kind === 'auto' && this.#after(step) && this.#preloader.failureOf(step.item);
      const playing = known || this.#play(step);
      const { calls } = this.#host;
      // Skipping an item that is known to fail must not wait, or the join would be heard.
      const result = playing instanceof Promise ? await playing : playing;
      failures.push(...result.failures);
      if (result.sound) {
        this.#noteHeard(step.request.track);
        return { ...result, failures };
      }
      if (result.cancelled || calls !== this.#host.calls) return cancelled;

      if (!wasOnline || !environment.isOnline()) {
        if (!(await this.#waitUntilOnline(step))) return cancelled;
      } else {
        step.item = this.#after(step) ?? this.#giveUp(result.error, failures);
      }
    }
  }

  /** The outcome of a move that has no item to go to. */
  stay(kind: Step['kind']): Promise<LoadResult> {
    return new Promise((resolve) => {
      if (kind === 'resume') this.#giveUp('it is empty', []);
      resolve({ failures: [], cancelled: true });
    });
  }

  #play(step: Step): Promise<LoadResult> {
    const { item, kind } = step;
    const { index, items, isRemoved } = this.#list;
    const resumes =
      kind === 'resume' && !isRemoved && items[index] === item && this.#isOwn(this.#host.current);
    const start = resumes
      ? undefined
      : (item.options.position ?? (kind === 'back' ? 0 : undefined));
    // One that is sounding already goes on from where it is, and cannot wait for a look-up.
    const begun =
      kind === 'auto' && item === this.#preloader.next?.item ? this.#joiner.begun : undefined;
    const isLookedUp = typeof item.identifier !== 'string';
    return this.#host.front._request(
      'play',
      begun && isLookedUp ? this.#host.api.view(begun) : item.identifier,
      { ...optionsOf(item), position: begun?.adapter?.position ?? start },
      (request) => {
        request.isQueued = !resumes;
        step.request = request;
      },
    );
  }

  #after({ item, kind }: Step): Step['item'] | undefined {
    const by = kind === 'back' ? -1 : 1;
    const { items } = this.#list;
    const at = items.indexOf(item);
    return items[at < 0 ? this.#stepIndex + Math.min(by, 0) : at + by];
  }

  /** An outage is not death. Resolves with false if something else is asked for meanwhile. */
  async #waitUntilOnline(step: Step): Promise<boolean> {
    const { signal } = (step.request = this.#host.openPlay());
    while (!environment.isOnline() && !signal.aborted) await sleep(Infinity, signal);
    return !signal.aborted;
  }

  #giveUp(cause: string | undefined, failures: Failure[]): never {
    const error = `Nothing in the queue would play: ${cause}`;
    this.#list.error = error;
    throw new LoadError(error, failures);
  }

  #noteHeard(track: Track | undefined): void {
    const { step } = this.#list;
    if (!track || step?.request.track !== track) return;
    // A step that was called off is not made by a later play of the same sound.
    if (step.request.signal.aborted && !track.isPlaying) return;
    this.#list.step = undefined;
    this.#moveIndexTo(step.item);
    this.#track = track;
    this.#hooks.changed();
    this.#preloader.restart('early');
  }

  #moveIndexTo(item: Step['item']): void {
    const list = this.#list;
    const at = list.items.indexOf(item);
    // It may have been removed while it loaded.
    list.isRemoved = at < 0;
    list.index = at < 0 ? Math.min(this.#stepIndex, list.items.length) - 1 : at;
    list.error = undefined;
  }

  /** Whether it is the current sound, and the queue's own. */
  #isOwn(track: Track | undefined): boolean {
    const { items, index, isRemoved } = this.#list;
    if (!track || track !== this.#host.current) return false;
    return (
      track === this.#track ||
      (!isRemoved && track === this.#host.api.find(items[index]?.identifier))
    );
  }

  /** If the listener has meanwhile asked for something else, that wins. */
  #movesOnFrom(track: Track): boolean {
    return this.#isOwn(track) && !this.#host.pending && !this.#hooks.waitsAtEnd();
  }

  #succession(): Succession | undefined {
    const { current } = this.#host;
    const next = this.#preloader.next?.track;
    if (!current || !next || !this.#movesOnFrom(current)) return undefined;
    // iOS ignores `volume`, and would play both items at full level.
    const canFade = !(environment.isWebKit && environment.isTouch);
    return { current, next, crossfade: canFade ? this.#list.crossfade : 0 };
  }

  #moveOn(track: Track): void {
    const host = this.#host;
    const { items, index } = this.#list;
    const item = (this.#joiner.begun && this.#preloader.next?.item) ?? items[index + 1];
    if (!item || !this.#movesOnFrom(track)) return;
    const step: Step = { item, kind: 'auto', request: host.openPlay() };
    this.#list.step = step;
    this.#joiner.handOver(() => this.take(step)).catch(ignore);
  }
}
