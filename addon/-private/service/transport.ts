import { task, type Task } from 'ember-concurrency';
import type { Id3TagMetadata } from '../engine/types';
import type { Identifier } from '../formats/identifier';
import { toNumber } from '../formats/numbers';
import { Request } from '../loading/request';
import type { Unloaded } from '../playback/unloaded';
import { trackOf } from '../track/track';
import type { LoadOptions, Metadata } from '../track/types';
import type { Selection } from '../types';
import { ignore } from '../utils/async';
import { batch } from '../utils/emitter';
import { makeGettersObservable, makeGettersOverridable, untracked } from '../utils/tracking';
import { isStandIn } from '../versions/stand-in';
import { triggerTaskEvents } from '../versions/task-events';
import type { LoadResult, Sound } from '../versions/types';
import { LibraryService } from './library';
import { promiseOf, type RequestPromise } from './request-promise';

/** Gets a task's request before its first step. */
type OnOpen = (request: Request) => void;

type RequestTask = Task<LoadResult, [Identifier, LoadOptions?]>;
type PrivateTask = Task<LoadResult, [Identifier, LoadOptions?, OnOpen?]>;

/** The layer of the service that plays, and shows the state of the current sound. */
export abstract class TransportService extends LibraryService {
  /** @internal */
  readonly _unloaded: Unloaded = this._core.unloaded;

  loadTask: RequestTask = task(
    async (identifier: Identifier, options?: LoadOptions, onOpen?: OnOpen) => {
      const { result, close } = this.#begin('load', identifier, options, onOpen);
      try {
        return await result;
      } finally {
        close();
      }
    },
  );

  playTask: RequestTask = task(
    async (identifier: Identifier, options?: LoadOptions, onOpen?: OnOpen) => {
      const { result, close } = this.#begin('play', identifier, options, onOpen);
      try {
        return await result;
      } finally {
        close();
      }
    },
  );

  /** The body of both tasks. `close` runs when one ends, or is cancelled. */
  #begin(
    intent: 'play' | 'load',
    identifier: Identifier,
    options: LoadOptions | undefined,
    onOpen: OnOpen | undefined,
  ): { result: Promise<LoadResult>; close: () => void } {
    const { api, loader, playback, runner } = this._core;
    return untracked(() => {
      const name = `${intent}Task` as const;
      const end = api.triggersTaskEvents ? triggerTaskEvents(this, name, this[name].last!) : ignore;
      // A play also performs `loadTask`, for its state. That instance only waits for the load.
      if (identifier instanceof Request) return { result: identifier.loaded.promise, close: end };

      const request =
        intent === 'play'
          ? playback.openPlay(identifier, options)
          : loader.open(identifier, options, intent);
      onOpen?.(request);
      const result = runner.run(request);
      if (intent === 'play' && !request.loading.aborted)
        this.loadTask.perform(request).catch(ignore);
      const close = (): void => {
        playback.cancel(request);
        end();
      };
      return { result, close };
    });
  }

  /** Loads, makes current and starts. The last call wins. */
  play(identifier: Identifier, options?: LoadOptions): RequestPromise {
    return this._request('play', identifier, options);
  }

  /** Loads, without starting or changing the current sound. */
  load(identifier: Identifier, options?: LoadOptions): RequestPromise {
    return this._request('load', identifier, options);
  }

  /** @internal */
  _request(intent: 'play' | 'load', identifier: Identifier, options?: LoadOptions): RequestPromise {
    const requestTask = (intent === 'play' ? this.playTask : this.loadTask) as PrivateTask;
    let own: Request | undefined;
    const instance = untracked(() =>
      requestTask.perform(identifier, options, (request) => (own = request)),
    );
    return promiseOf(instance, () => own && this._core.playback.cancel(own));
  }

  /** Like `stop`, this also cancels a play that is still loading. */
  pause(): void {
    batch(() => {
      this._core.playback.cancel();
      this.currentSound?.pause();
    });
  }

  stop(): void {
    batch(() => {
      this._core.playback.cancel();
      this.currentSound?.stop();
    });
  }

  /** A start resolves once it plays. After the end of a queue's item, it plays the next. */
  togglePause(): void | Promise<void> {
    const { playback, selector, nextTrack } = this._core;
    return untracked(async () => {
      const { pending } = playback;
      if (pending && !this.isBlocked) return this.pause();
      if (pending) playback.retryBlocked();
      const start =
        pending?.result.promise ??
        (this.currentSound ? nextTrack.playFollowing() : selector.selection?.play());
      await (start ? start.catch(ignore) : this.currentSound?.togglePause());
    });
  }

  fastForward(ms: number | string): void {
    untracked(() => {
      if (this.currentSound) this.currentSound.fastForward(ms);
      else this._unloaded.seekSelection((from) => from + (toNumber(ms) ?? NaN));
    });
  }

  rewind(ms: number | string): void {
    untracked(() => {
      if (this.currentSound) this.currentSound.rewind(ms);
      else this._unloaded.seekSelection((from) => from - (toNumber(ms) ?? NaN));
    });
  }

  /** Returns to the live edge, on seekable live audio. */
  goLive(): void {
    untracked(() => this.currentSound?.goLive());
  }

  /** What the listener last asked to hear, from the moment of the call, and even if it has failed. */
  get selection(): Selection | undefined {
    return this._core.selector.selection;
  }

  get currentSound(): Sound | null {
    const { api, playback } = this._core;
    return api.view(playback.current) ?? playback.standIn ?? null;
  }

  set currentSound(sound: Sound | null | undefined) {
    const { manager, playback } = this._core;
    const track = trackOf(sound);
    if (sound && !track && !isStandIn(sound))
      throw new TypeError('currentSound must be a Sound or null');
    batch(() => {
      if (track) manager.manage(track);
      playback.makeCurrent(track, track ? undefined : (sound ?? undefined));
    });
  }

  get position(): number | undefined {
    return this.currentSound?.position;
  }

  set position(position: number | string) {
    untracked(() => {
      const { currentSound } = this;
      const { pending } = this._core.playback;
      if (currentSound) currentSound.position = position;
      else if (pending) pending.options.position = position;
      else this._unloaded.seekSelection(() => position);
    });
  }

  get playbackSpeed(): number {
    return this._core.speeds.shown;
  }

  set playbackSpeed(speed: number | string) {
    untracked(() => this._core.speeds.choose(speed));
  }

  get isLoading(): boolean {
    const { loader, playback } = this._core;
    const { pending } = playback;
    const isInFlight = !!pending && !pending.options.preview && !this.isBlocked;
    return isInFlight || loader.loads > 0 || !!this.currentSound?.isLoading;
  }

  get isBlocked(): boolean {
    const { pending, active, isAttemptBlocked } = this._core.playback;
    const isPlayBlocked = !!pending && (isAttemptBlocked || !!active?.flags.isBlocked);
    return isPlayBlocked || !!this.currentSound?.isBlocked;
  }

  get isPlaying(): boolean {
    return !!this.currentSound?.isPlaying;
  }

  get isReconnecting(): boolean {
    return !!this.currentSound?.isReconnecting;
  }

  get isStream(): boolean {
    return !!this.currentSound?.isStream;
  }

  get isSeekable(): boolean {
    return !!this.currentSound?.isSeekable;
  }

  get isFastForwardable(): boolean {
    return !!this.currentSound?.isFastForwardable;
  }

  get isRewindable(): boolean {
    return !!this.currentSound?.isRewindable;
  }

  get duration(): number | undefined {
    return this.currentSound?.duration;
  }

  get percentLoaded(): number | undefined {
    return this.currentSound?.percentLoaded;
  }

  get currentTime(): Date | undefined {
    return this.currentSound?.currentTime;
  }

  get currentMetadata(): Metadata | undefined {
    return this.currentSound?.metadata;
  }

  get currentId3Data(): Id3TagMetadata | undefined {
    return this.currentSound?.id3TagMetadata;
  }
}

makeGettersObservable(TransportService.prototype);
makeGettersOverridable(TransportService.prototype);
