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

  /** The ember-concurrency task behind `load`. Its `isRunning` is also true while a play loads. */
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

  /**
   * The ember-concurrency task behind `play`. An instance that a later one supersedes is not
   * cancelled: it resolves with `cancelled: true`.
   */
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

  /**
   * Loads the sound, makes it current and starts it. It resolves once the sound plays and the page
   * shows that, and rejects with a `LoadError` if nothing plays. The sound that was playing goes on
   * until the new one is ready.
   *
   * The last call wins. An earlier play that was still loading resolves with `cancelled: true`,
   * unless both are of the same sound, when they share one result.
   */
  play(identifier: Identifier, options?: LoadOptions): RequestPromise {
    return this._request('play', identifier, options);
  }

  /**
   * Loads the sound, and neither starts it nor makes it current. It settles as `play` does. Loads
   * of one URL share a request and a Sound. Six loads run at once, at most three from one host, and
   * more wait their turn. A play never waits for them. During a cast, it loads in the page and
   * leaves the receiver as it is.
   */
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

  /** Pauses the current sound, and cancels a play that is still loading. */
  pause(): void {
    batch(() => {
      this._core.playback.cancel();
      this.currentSound?.pause();
    });
  }

  /**
   * Stops the current sound, which returns it to 0 and forgets its remembered place. It also
   * cancels a play that is still loading.
   */
  stop(): void {
    batch(() => {
      this._core.playback.cancel();
      this.currentSound?.stop();
    });
  }

  /**
   * Pauses if a sound is playing or loading. Otherwise it resumes the current sound, or with none
   * plays the selection. After the end of a queue's item, it plays the next. If it starts a sound,
   * its promise resolves once that plays.
   */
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

  /**
   * Seeks the current sound forward by so many milliseconds, within its length. With no current
   * sound, it moves the place where a restored selection will start.
   */
  fastForward(ms: number | string): void {
    untracked(() => {
      if (this.currentSound) this.currentSound.fastForward(ms);
      else this._unloaded.seekSelection((from) => from + (toNumber(ms) ?? NaN));
    });
  }

  /**
   * Seeks the current sound back by so many milliseconds, no further than its start. With no
   * current sound, it moves the place where a restored selection will start.
   */
  rewind(ms: number | string): void {
    untracked(() => {
      if (this.currentSound) this.currentSound.rewind(ms);
      else this._unloaded.seekSelection((from) => from - (toNumber(ms) ?? NaN));
    });
  }

  /** Returns a station that was rewound to its live edge. */
  goLive(): void {
    untracked(() => this.currentSound?.goLive());
  }

  /**
   * What the listener last asked to hear. It changes at the moment of the call, and stays if the
   * load fails. If the play is cancelled, it goes back to the current sound. A `load` or a preview
   * does not change it. It is `undefined` until something has been asked to play, a session has
   * been restored, or Up Next has an item.
   */
  get selection(): Selection | undefined {
    return this._core.selector.selection;
  }

  /**
   * The Sound that the service's controls act on, or `null`. A play changes it only once the new
   * sound has loaded. Setting it pauses the previous one, and does not start the new one.
   */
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

  /**
   * The current sound's position in milliseconds, or `undefined` with none. Set it to seek. With no
   * current sound, that moves the start of a play that is loading, or of a restored selection.
   */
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

  /**
   * The speed, from 0.0625 to 16. Each change fires `playback-speed-change`. It holds for every
   * later sound, except under `api: 6`, where each sound has its own. While a sound with the option
   * `speed` is current, this reads and sets that sound's alone. A station at its live edge plays at
   * 1×, and so does a source of unknown length while it may yet be a station.
   */
  get playbackSpeed(): number {
    return this._core.speeds.shown;
  }

  set playbackSpeed(speed: number | string) {
    untracked(() => this._core.speeds.choose(speed));
  }

  /** Whether a `play` or a `load` is still loading, or the current sound is. */
  get isLoading(): boolean {
    const { loader, playback } = this._core;
    const { pending } = playback;
    const isInFlight = !!pending && !pending.options.preview && !this.isBlocked;
    return isInFlight || loader.loads > 0 || !!this.currentSound?.isLoading;
  }

  /** Whether the browser wants a gesture first. The play starts at the next click, key or touch. */
  get isBlocked(): boolean {
    const { pending, active, isAttemptBlocked } = this._core.playback;
    const isPlayBlocked = !!pending && (isAttemptBlocked || !!active?.flags.isBlocked);
    return isPlayBlocked || !!this.currentSound?.isBlocked;
  }

  /** Whether the current sound is playing. It stays true while that reconnects. */
  get isPlaying(): boolean {
    return !!this.currentSound?.isPlaying;
  }

  /** Whether the current sound's source has dropped, and recovery is under way. */
  get isReconnecting(): boolean {
    return !!this.currentSound?.isReconnecting;
  }

  /** Whether the current sound has no end. It is false with no current sound. */
  get isStream(): boolean {
    return !!this.currentSound?.isStream;
  }

  /** Whether the current sound can seek. It is false with no current sound. */
  get isSeekable(): boolean {
    return !!this.currentSound?.isSeekable;
  }

  /** Whether `fastForward` can move the current sound. It equals `isSeekable`. */
  get isFastForwardable(): boolean {
    return !!this.currentSound?.isFastForwardable;
  }

  /** Whether `rewind` can move the current sound. It equals `isSeekable`. */
  get isRewindable(): boolean {
    return !!this.currentSound?.isRewindable;
  }

  /** The current sound's length in milliseconds, or `undefined` with none. */
  get duration(): number | undefined {
    return this.currentSound?.duration;
  }

  /** How much of the current sound has been downloaded, from 0 to 100, or `undefined` with none. */
  get percentLoaded(): number | undefined {
    return this.currentSound?.percentLoaded;
  }

  /** The `Date` of the audio being heard, for HLS that has program dates. */
  get currentTime(): Date | undefined {
    return this.currentSound?.currentTime;
  }

  /** The current sound's `metadata`, or `undefined` with none. */
  get currentMetadata(): Metadata | undefined {
    return this.currentSound?.metadata;
  }

  /** The current sound's `id3TagMetadata`, or `undefined` with none. */
  get currentId3Data(): Id3TagMetadata | undefined {
    return this.currentSound?.id3TagMetadata;
  }
}

makeGettersObservable(TransportService.prototype);
makeGettersOverridable(TransportService.prototype);
