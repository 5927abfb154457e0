import type { Events } from '../events';
import type { Identifier } from '../formats/identifier';
import type { Loader } from '../loading/loader';
import type { Request } from '../loading/request';
import type { Scheduler } from '../loading/scheduler';
import type { Track } from '../track/track';
import type { LoadOptions } from '../track/types';
import { Controller, onAbort } from '../utils/async';
import { batch, guarded } from '../utils/emitter';
import { tracked, untracked } from '../utils/tracking';
import type { Api } from '../versions/api';
import type { Sound } from '../versions/types';
import type { Autoplay } from './autoplay';
import type { Mixer } from './mixer';
import type { Speeds } from './speeds';

interface Collaborators {
  api: Api;
  autoplay: Autoplay;
  events: Events;
  loader: Loader;
  mixer: Mixer;
  scheduler: Scheduler;
  speeds: Speeds;
}

/** The only writer of the current track, the active track and the pending play. */
export class Playback {
  @tracked current: Track | undefined;
  /** A plain object that an app's test has made the current sound. */
  @tracked standIn: Sound | undefined;
  /** The play in flight. Any later play, pause or stop closes it. */
  @tracked pending: Request | undefined;
  /** The autoplay policy has blocked an attempt of the pending play, which is still loading. */
  @tracked isAttemptBlocked = false;
  /** The track that started last: the current one, or a preview. */
  active: Track | undefined;
  readonly #core: Collaborators;
  #lastCall = new Controller();
  #lastStation: Track | undefined;
  #lastReported: Sound | null = null;
  #changeCount = 0;
  #hasReportedBlock = false;

  constructor(core: Collaborators) {
    const { events, mixer } = (this.#core = core);
    events.on('levels-changed', () => {
      for (const track of new Set([this.current, this.active])) mixer.applyLevels(track);
    });
  }

  /** Aborts at the next play, pause or stop, by any route. */
  get superseded(): AbortSignal {
    return this.#lastCall.signal;
  }

  /** Opens a play, which supersedes the pending one: the last call wins. */
  openPlay(identifier: Identifier, options?: LoadOptions): Request {
    const { autoplay, events, loader, speeds } = this.#core;
    return batch(() => {
      speeds.keepSelected();
      const request = loader.open(identifier, options, 'play');
      const earlier = this.pending;
      if (earlier && loader.concerns(earlier, identifier)) earlier.supersedeWith(request);
      this.#supersede();
      this.#setPending(request);
      onAbort(request.signal, () =>
        batch(() => this.pending === request && this.#setPending(undefined)),
      );
      events.emit('requested', { request, superseded: this.superseded });
      autoplay.unlock();
      return request;
    });
  }

  /** Cancels a request, by default the pending play. */
  cancel(request = untracked(() => this.pending)): void {
    batch(() => {
      const isStarting =
        request?.intent === 'play' && request.loading.aborted && !request.signal.aborted;
      if (request === this.pending) this.#supersede();
      else void request?.close();
      if (isStarting) request.track?.pause();
    });
  }

  makeCurrent(track: Track | undefined, standIn?: Sound): void {
    const { events, mixer, speeds } = this.#core;
    batch(() => {
      const previous = this.current;
      if (track === previous && standIn === this.standIn) return;
      this.interrupt(previous);
      this.standIn = standIn;
      this.current = track;
      if (track) track.currentAt = ++this.#changeCount;
      mixer.applyLevels(track);
      this.triggerCurrentChanged();
      speeds.announce();
      events.emit('current-changed', { track });
    });
  }

  /** Pauses any other track. A preview does not become current. */
  activate(track: Track): void {
    if (this.active !== track) this.interrupt(this.active);
    this.active = track;
    if (!track.isPreview) this.makeCurrent(track);
    else if (this.current !== track) this.interrupt(this.current);
    this.#core.mixer.applyLevels(track);
  }

  /** A track that starts outside the pending play supersedes that play. */
  willPlay(track: Track): void {
    if (this.pending?.track === track) {
      this.isAttemptBlocked = false;
    } else {
      this.#supersede();
      this.#core.autoplay.unlock();
    }
    this.activate(track);
  }

  pausedByApp(track: Track): void {
    if (!this.pending || this.pending.track === track) this.#supersede();
  }

  played(track: Track): void {
    this.#core.autoplay.played();
    if (!track.adapter?.sound.isLive) return;
    const before = this.#lastStation;
    this.#lastStation = track;
    if (before) this.stopRecording(before);
  }

  /** Stops the track's recording, unless it is the station that played last. */
  stopRecording(track: Track): void {
    if (track !== this.#lastStation) track.capabilities.timeShift?.stopRecording();
  }

  forget(track: Track): void {
    if (this.active === track) this.active = undefined;
    if (this.#lastStation === track) this.#lastStation = undefined;
  }

  attemptBlocked(): void {
    this.isAttemptBlocked = true;
  }

  /** Returns whether to fire `audio-blocked`: once for a play, however many attempts are blocked. */
  blocked(track: Track): boolean {
    const { pending } = this;
    this.#core.autoplay.blocked(() => this.retryBlocked());
    if (!pending || (pending.track !== track && !this.isAttemptBlocked)) return true;
    const isFirst = !this.#hasReportedBlock;
    this.#hasReportedBlock = true;
    if (pending.loading.aborted) pending.settled.resolve();
    return isFirst;
  }

  retryBlocked(): void {
    batch(() => {
      const { pending, active } = this;
      if (pending && !pending.loading.aborted) {
        this.isAttemptBlocked = false;
        this.#core.scheduler.prime();
      } else if (active?.flags.isBlocked) {
        void active.play();
      } else {
        this.#core.autoplay.stopWaiting();
      }
    });
  }

  /** Under `api: 5`, a new connection is a new Sound. */
  triggerCurrentChanged(): void {
    const { api, events } = this.#core;
    const [sound, previousSound] = [
      api.view(this.current) ?? this.standIn ?? null,
      this.#lastReported,
    ];
    this.#lastReported = sound;
    if (sound !== previousSound) events.trigger('current-sound-changed', { sound, previousSound });
  }

  interrupt(track: Track | undefined): void {
    if (!track?.shouldPlay && track?.status.name !== 'interrupted') return;
    const { api, events } = this.#core;
    const sound = api.view(track)!;
    const wasPlaying = track.isPlaying;
    guarded(() => track.pause());
    if (wasPlaying) events.trigger('current-sound-interrupted', { sound, previousSound: sound });
  }

  #supersede(): void {
    this.#lastCall.abort();
    this.#lastCall = new Controller();
    void this.pending?.close();
  }

  #setPending(request: Request | undefined): void {
    this.pending = request;
    this.isAttemptBlocked = this.#hasReportedBlock = false;
    this.#core.events.emit('pending-changed', {});
  }
}
