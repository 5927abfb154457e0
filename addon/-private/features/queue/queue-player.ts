import { sleep } from '../../engine/backoff';
import { environment } from '../../engine/environment';
import { LoadError } from '../../playback/failure';
import type { LoadResult } from '../../playback/types';
import type { Track } from '../../track/track';
import type { Failure } from '../../track/types';
import { ignore } from '../../utils/async';
import { Preloader } from './preloader';
import type { QueueHooks, QueueHost, QueueList, Step } from './queue-list';

/** Plays a queue: it moves on at an end, skips what fails in its turn, and waits while offline. */
export class QueuePlayer {
  readonly #host: QueueHost;
  readonly #list: QueueList;
  readonly #hooks: QueueHooks;
  readonly #preloader: Preloader;
  /** That of the item heard last. */
  #track: Track | undefined;
  #wasPlaying = false;
  /** Where the item of the step in flight stood when it was last seen. */
  #stepIndex = 0;

  constructor(host: QueueHost, list: QueueList, hooks: QueueHooks) {
    this.#host = host;
    this.#list = list;
    this.#hooks = hooks;
    this.#preloader = new Preloader(host, list);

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
      this.#preloader.approach((track.adapter.sound.duration - position) / host.api.rateOf(track));
    });
    const retry = (): void => void (this.#isOwn(host.current) && this.#preloader.restart());
    globalThis.addEventListener?.('online', retry, { signal: host.lifetime });
  }

  edited(): void {
    const { step, items } = this.#list;
    if (step && items.includes(step.item)) this.#stepIndex = items.indexOf(step.item);
    this.#hooks.changed();
    if (this.#isOwn(this.#host.current)) this.#preloader.update();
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

  #play(step: Step): Promise<LoadResult> {
    const { item, kind } = step;
    const { index, items, isRemoved } = this.#list;
    const resumes =
      kind === 'resume' && !isRemoved && items[index] === item && this.#isOwn(this.#host.current);
    const position = resumes
      ? undefined
      : (item.options.position ?? (kind === 'back' ? 0 : undefined));
    return this.#host.front._request(
      'play',
      item.identifier,
      { ...item.options, position, silenceErrors: true },
      (request) => {
        request.isQueued = !resumes;
        step.request = request;
      },
    );
  }

  #after({ item, by }: Step): Step['item'] | undefined {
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
    this.#list.failed(error);
    throw new LoadError(error, failures);
  }

  #noteHeard(track: Track | undefined): void {
    const { step } = this.#list;
    if (!track || step?.request.track !== track) return;
    // A step that was called off is not made by a later play of the same sound.
    if (step.request.signal.aborted && !track.isPlaying) return;
    this.#list.step = undefined;
    this.#list.heard(step.item, this.#stepIndex);
    this.#track = track;
    this.#hooks.changed();
    this.#preloader.restart('early');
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

  #moveOn(track: Track): void {
    const host = this.#host;
    const item = this.#list.items[this.#list.index + 1];
    // If the listener has meanwhile asked for something else, that wins.
    if (!item || !this.#isOwn(track) || host.pending || this.#hooks.waitsAtEnd()) return;
    const step: Step = { item, kind: 'auto', by: 1, request: host.openPlay() };
    this.#list.step = step;
    this.take(step).catch(ignore);
  }
}
