import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import { Retries } from '../../engine/retry';
import type { CoreEvents } from '../../events';
import { joinable } from '../../playback/up-next/preloader';
import { asResult, LoadError } from '../../track/failure';
import type { Track } from '../../track/track';
import type { Failure } from '../../track/types';
import { ignore } from '../../utils/async';
import { tracked } from '../../utils/tracking';
import type { LoadResult } from '../../versions/types';
import type { Place, QueueItem, QueueList } from './queue-list';

export type Collaborators = Pick<
  Core,
  'api' | 'events' | 'playback' | 'selector' | 'service' | 'settings' | 'starts' | 'upNext'
>;

/** `resume` goes on with the item being heard, `jump` names an item, and `follow` comes at the end of one. */
export type StepKind = 'resume' | 'jump' | 'forward' | 'back' | 'follow';

/** A move to another item, which has not been heard yet. */
interface Step extends Partial<CoreEvents['requested']> {
  kind: StepKind;
}

/** An app's own `play` may have declined it. */
const resultOf = ({ request }: Step): Promise<LoadResult> | LoadResult =>
  request?.result.promise ?? { failures: [], cancelled: true };

/** Moves through the queue: it goes on at an end, skips what fails in its turn, and waits while offline. */
export class Stepper {
  @tracked error: string | undefined;
  readonly #core: Collaborators;
  readonly #list: QueueList;
  #step: Step | undefined;
  /** That of the item heard last. */
  #track: Track | undefined;
  /** How that track stands. One that is sought while paused may end, and must start nothing. */
  #state: 'playing' | 'paused' | 'sought' | 'ended' = 'paused';

  constructor(core: Collaborators, list: QueueList) {
    const { events } = (this.#core = core);
    this.#list = list;
    events.on('audio-played', ({ track }) => {
      if (track === this.#step?.request?.track) this.#arrive(track);
      if (this.#isOwn(track)) this.#state = 'playing';
    });
    events.on('seeking', ({ track }) => {
      if (this.#isOwn(track) && !track.isWanted) this.#state = 'sought';
    });
    events.on('audio-paused', ({ track }) => {
      if (this.#isOwn(track) && this.#state === 'playing') this.#state = 'paused';
    });
    events.on('audio-ended', ({ track }) => this.#ended(track));
    events.on('audio-load-error', ({ track }) => this.#failed(track));
  }

  /** Whether the current sound is the queue's own. */
  get isInCharge(): boolean {
    return this.#isOwn(this.#core.playback.current);
  }

  /** Whether the item that was heard last has ended, and nothing has followed it. */
  get hasEnded(): boolean {
    return this.#state === 'ended';
  }

  /** Where the next move starts from. */
  get place(): Place {
    const isUnderWay = !!this.#step && !this.#step.superseded?.aborted;
    return (isUnderWay ? this.#list.wanted : undefined) ?? this.#list.heard;
  }

  /** A queue plays on with nobody to hear a rejection, so none is unhandled: `error` says it too. */
  go(index: number | undefined, kind: StepKind): Promise<LoadResult> {
    const result = this.#take(index, { kind });
    result.catch(ignore);
    return result;
  }

  /** Plays the item that waits, if the one being heard has ended. */
  goOn(): Promise<LoadResult> | undefined {
    const { following, heard } = this.#list;
    const isWaiting = this.hasEnded && following !== undefined && this.place === heard;
    return isWaiting ? this.go(following, 'forward') : undefined;
  }

  /** Goes on from where the queue is. */
  resume(): Promise<LoadResult> {
    return this.goOn() ?? this.resumeAt(this.place);
  }

  resumeAt(place: Place): Promise<LoadResult> {
    return this.go(Number.isInteger(place) ? place : this.#list.neighbour(place, 1), 'resume');
  }

  /** A session has come back that was left after the end of an item. */
  restoreEnd(): void {
    this.#state = 'ended';
  }

  /** Makes the item the selection, to be asked for again through the queue while it is there. */
  #select(item: QueueItem): void {
    const { selector, service, starts } = this.#core;
    const list = this.#list;
    const options = { ...item.options, position: starts.positionOf(item) };
    selector.select(item.identifier, options, () => {
      const index = list.items.indexOf(item);
      if (index < 0) return service.play(item.identifier, joinable({ ...item, options }, false));
      return (index === list.heard ? this.resume() : this.go(index, 'jump')).catch(asResult);
    });
  }

  /** Plays the item, or else the first beyond it that will play. */
  async #take(first: number | undefined, step: Step): Promise<LoadResult> {
    const list = this.#list;
    const failures: Failure[] = [];
    const cancelled = { failures, cancelled: true } as const;
    if (first === undefined)
      return step.kind === 'resume' ? this.#giveUp('it is empty', []) : cancelled;
    this.#step = step;
    const firstItem = list.items[first]!;
    const maySkip = !this.#isPartHeard(firstItem, step);

    let index: number | undefined = first;
    for (let skipped = 0; ;) {
      list.wanted = index;
      const item = list.items[index]!;
      const next = this.#after(step);
      const wasOnline = environment.isOnline();
      // Skipping an item that is known to fail must not wait, or the join would be heard.
      const known =
        step.kind === 'follow' && next !== undefined && this.#core.upNext.reportFailure(item);
      const result = known || (await this.#play(item, step));
      failures.push(...result.failures);
      if (result.sound && step === this.#step) this.#arrive(step.request!.track!);
      if (result.sound) return { ...result, failures };
      if (result.cancelled || this.#isOver(step)) return cancelled;

      const isOutage = !wasOnline || !environment.isOnline();
      if (isOutage) await this.#waitUntilOnline(item, step);
      if (this.#isOver(step)) return cancelled;
      index = isOutage && Number.isInteger(list.wanted) ? list.wanted : this.#after(step);
      if (index === undefined || (!isOutage && (!maySkip || ++skipped >= list.items.length))) {
        this.#select(maySkip ? (this.#unfinishedItem ?? firstItem) : firstItem);
        return this.#giveUp(result.error, failures);
      }
    }
  }

  /** Whether the listener has asked for this very item, and has a place in it to go on from. */
  #isPartHeard(item: QueueItem, { kind }: Step): boolean {
    const { api, starts } = this.#core;
    if (kind !== 'resume' && kind !== 'jump') return false;
    const track = api.find(item.identifier);
    return (
      !!starts.savedPlaceOf(item.identifier) || (!!track?.hasPlayed && !!starts.placeOf(track))
    );
  }

  /** The item that the listener was on, if that is silent and has more to play. */
  get #unfinishedItem(): QueueItem | undefined {
    const { items, heard } = this.#list;
    return this.hasEnded || this.#core.playback.current?.isPlaying ? undefined : items[heard];
  }

  /** The request is learnt from its event, since an app's own `play` may give back anything. */
  async #play(item: QueueItem, step: Step): Promise<LoadResult> {
    const { api, events, service, starts, upNext } = this.#core;
    const resumes = step.kind === 'resume' && this.#list.wanted === this.#list.heard;
    const start = resumes
      ? { position: undefined }
      : { restart: true, position: starts.positionOf(item) };
    // One that is sounding already cannot wait for a look-up.
    const early = typeof item.identifier === 'string' ? undefined : upNext.earlyTrackOf(item);
    const noteRequest = (requested: CoreEvents['requested']): void => {
      Object.assign(step, requested);
      this.#select(item);
    };
    step.request = step.superseded = undefined;
    events.one('requested', noteRequest);
    try {
      await service.play(api.view(early) ?? item.identifier, {
        ...joinable(item, this.#list.repeats),
        ...start,
      });
    } finally {
      events.off('requested', noteRequest);
    }
    return resultOf(step);
  }

  /** An outage is not death. Meanwhile a play holds the item's place, so that any later call wins. */
  async #waitUntilOnline(item: QueueItem, step: Step): Promise<void> {
    const { playback, settings } = this.#core;
    const { signal } = playback.openPlay(item.identifier, item.options);
    this.#select(item);
    step.superseded = signal;
    await new Retries(settings.retry).whenOnline(signal);
  }

  #after({ kind }: Step): number | undefined {
    return this.#list.neighbour(this.#list.wanted!, kind === 'back' ? -1 : 1);
  }

  #isOver(step: Step): boolean {
    return step !== this.#step || !!step.superseded?.aborted;
  }

  #giveUp(cause: string | undefined, failures: Failure[]): never {
    this.#step = this.#list.wanted = undefined;
    this.error = `Nothing in the queue would play: ${cause}`;
    throw new LoadError(this.error, failures);
  }

  #arrive(track: Track): void {
    const { events, starts, upNext } = this.#core;
    const item = this.#list.items[(this.#list.heard = this.#list.wanted!)];
    if (item) starts.noteStarted(item);
    this.#step = this.#list.wanted = this.error = undefined;
    this.#track = track;
    this.#state = 'playing';
    upNext.restart();
    events.emit('queue-changed', {});
  }

  #isOwn(track: Track | undefined): boolean {
    const { api, playback } = this.#core;
    const { items, heard } = this.#list;
    if (!track || track !== playback.current) return false;
    return track === this.#track || track === api.find(items[heard]?.identifier);
  }

  #ended(track: Track): void {
    if (!this.#isOwn(track)) return;
    const isSought = this.#state === 'sought';
    this.#state = 'ended';
    if (!isSought) this.#moveOn(() => this.#list.following);
  }

  #failed(track: Track): void {
    if (!this.#isOwn(track) || track.isUsable || this.#state !== 'playing') return;
    this.#state = 'paused';
    if (environment.isOnline()) this.#moveOn(() => this.#list.neighbour(this.#list.heard, 1));
  }

  /** If the listener has asked for something else, or the app does on hearing of the end, that wins. */
  #moveOn(nextIndex: () => number | undefined): void {
    const { playback, upNext } = this.#core;
    const { superseded } = playback;
    const moveOn = async (): Promise<void> => {
      // By then the app's own listeners have had their turn.
      await Promise.resolve();
      const index = nextIndex();
      const isOverruled = !!playback.pending || superseded.aborted;
      if (index !== undefined && !isOverruled) await this.go(index, 'follow');
    };
    if (!upNext.stopsAtEnd) upNext.handOver(moveOn).catch(ignore);
  }
}
