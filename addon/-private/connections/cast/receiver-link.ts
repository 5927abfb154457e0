import type BaseSound from '../../../stereo-connections/base';
import { isNotAllowed } from '../../engine/element-pool';
import { environment } from '../../engine/environment';
import { errorText } from '../../formats/error-text';
import { reasonOf } from '../../formats/failure-reason';
import { toNumber } from '../../formats/numbers';
import { adapterOf, type Adapter } from '../../track/adapter';
import type { Levels } from '../../track/connection';
import { trackOf } from '../../track/track';
import { batch } from '../../utils/emitter';
import { firstMediaOf, mediaOf } from './media';
import { PositionEstimator } from './position-estimator';
import {
  hasMedia,
  NEAR_END,
  type CastMedia,
  type LoadOutcome,
  type Receiver,
  type ReceiverClient,
} from './receiver';

/** Sends a connection's commands to a receiver, and turns its status into events. */
export class ReceiverLink implements ReceiverClient {
  duration = Infinity;
  readonly #sound: BaseSound;
  readonly #adapter: Adapter;
  readonly #receiver: Receiver;
  readonly #estimator = new PositionEstimator();
  #media: CastMedia | undefined;
  /** The receiver's last reported position. A repeat must not reset the estimate. */
  #reported: number | undefined;
  /** The state that the track knows of. No event is fired before a track takes over. */
  #trackState: 'nothing' | 'paused' | 'starting' | 'playing' = 'nothing';
  #isReloading = false;
  #hasJoined = false;
  #speed = 1;

  constructor(sound: BaseSound, receiver: Receiver) {
    this.#sound = sound;
    this.#adapter = adapterOf(sound);
    this.#receiver = receiver;
  }

  get position(): number {
    return Math.min(this.#estimator.position, this.duration);
  }

  /** Whether this connection still controls the receiver. */
  get isAttached(): boolean {
    return this.#receiver.isHeldBy(this) || (this.#isReloading && !this.#receiver.signal.aborted);
  }

  get #isLoaded(): boolean {
    const { client, signal, status } = this.#receiver;
    const hasUrl = !!this.#media && hasMedia(status, this.#media) && status.state !== 'idle';
    return client === this && hasUrl && !signal.aborted;
  }

  get #shouldPlay(): boolean {
    return this.#trackState === 'starting' || this.#trackState === 'playing';
  }

  async open(): Promise<void> {
    const media = firstMediaOf(this.#sound);
    // This counts as a response, so the race waits longer before it tries a mirror.
    this.#adapter.trigger('audio-loading');
    try {
      const outcome = await this.#loadFirst(media);
      // Reporting a failure would start this URL locally, against the newer load.
      if (outcome === 'superseded') return;
      this.#hasJoined = outcome === 'joined';
    } catch (error) {
      return this.#adapter.trigger('audio-load-error', reasonOf(error));
    }
    if (this.#adapter.signal.aborted) return this.#hasJoined ? undefined : this.pause();
    this.follow();
    this.#adapter.trigger('audio-ready');
    this.#adapter.trigger('audio-loaded');
    // By the next task, a track has taken this connection and played it if it should play.
    environment.setTimer(0, this.#adapter.signal, () => {
      if (this.#trackState !== 'nothing') return;
      this.#trackState = 'paused';
      if (media.autoplay && !this.#hasJoined) this.pause();
      this.follow();
    });
  }

  /** True if the receiver already has this start position, or has a better one. */
  ignoresCue(position: number): boolean {
    const hasOwnStart = toNumber(this.#sound.options.castStartTime) !== undefined;
    return this.#hasJoined || hasOwnStart || position === this.#media?.start;
  }

  play(): void {
    this.#trackState = 'starting';
    if (this.#isReloading) return;
    if (!this.#isLoaded || !this.#receiver.isHeldBy(this)) return void this.#reload();
    if (this.#receiver.status.state === 'playing') return this.follow();
    this.#receiver.play().catch((error: unknown) => {
      if (!isNotAllowed(error)) return;
      this.#receiver.pause();
      this.#trackState = 'paused';
      this.#adapter.trigger('audio-blocked', errorText(error));
    });
  }

  pause(): void {
    this.#estimator.runAt(0);
    this.#trackState = 'paused';
    if (this.#isLoaded && this.duration === Infinity) this.#receiver.stop();
    else if (this.#isLoaded) this.#receiver.pause();
    this.#adapter.trigger('pause-confirmed');
  }

  seek(position: number): number {
    if (position >= this.duration) return this.#skipToEnd();
    this.#estimator.position = position;
    if (this.#isLoaded) this.#receiver.seek(position);
    return position;
  }

  setLevels(levels: Levels): void {
    if (this.isAttached) this.#receiver.setLevels(levels);
  }

  setSpeed(speed: number): void {
    this.#speed = speed;
    if (!this.#isLoaded) return;
    this.#receiver.setSpeed(speed);
    if (this.#receiver.status.state === 'playing') this.#estimator.runAt(speed);
  }

  follow(): void {
    if (this.#isReloading || !this.#receiver.isHeldBy(this)) return this.#estimator.runAt(0);
    const { state } = this.#receiver.status;
    batch(() => {
      if (!this.#isLoaded) return this.#goIdle();
      this.#measure();
      if (state === 'playing') this.#reportState('playing');
      else if (state === 'paused') this.#reportState('paused');
    });
  }

  onReplaced(): void {
    // The new sound will interrupt this one first, unless its play was cancelled.
    environment.setTimer(0, this.#adapter.signal, () => {
      if (!this.isAttached) this.#reportState('paused');
    });
  }

  async #load(media: CastMedia): Promise<LoadOutcome> {
    this.#media = media;
    this.#reported = undefined;
    this.#estimator.position = media.start ?? 0;
    const outcome = await this.#receiver.load(media, this);
    if (outcome !== 'superseded' && this.#isLoaded) this.#measure();
    return outcome;
  }

  /** A receiver that was sent past an intro waits for that time, if the audio turns out to be live. */
  async #loadFirst(media: CastMedia): Promise<LoadOutcome> {
    const outcome = await this.#load(media);
    const skipsIntro = !!media.start && media.start === toNumber(this.#sound.options.skipStart);
    const isStation = outcome === 'loaded' && this.#isLoaded && this.duration === Infinity;
    if (!skipsIntro || !isStation || this.#adapter.signal.aborted) return outcome;
    this.#receiver.stop();
    return this.#load({ ...media, isStream: true, start: undefined });
  }

  /** Loads the audio again, since the receiver has gone idle. */
  async #reload(): Promise<void> {
    const sound = this.#sound;
    const start = this.duration === Infinity ? undefined : this.position;
    this.#isReloading = true;
    try {
      const outcome = await this.#loadAgain(start).finally(() => (this.#isReloading = false));
      if (outcome === 'superseded') return;
      if (!this.#isLoaded) throw new Error('The receiver went idle');
    } catch (error) {
      if (trackOf(sound)?.adapter !== this.#adapter) return;
      return this.#receiver.onReloadError?.(sound, reasonOf(error));
    }
    this.setSpeed(this.#speed);
    if (this.#shouldPlay) this.play();
    else this.pause();
  }

  async #loadAgain(start: number | undefined): Promise<LoadOutcome> {
    const sound = this.#sound;
    const renewal = this.#adapter.context?.renew(sound, 'cast');
    if (renewal instanceof Promise) {
      await renewal;
      // Another sound may have been sent meanwhile.
      if (this.#adapter.signal.aborted || !this.#shouldPlay) return 'superseded';
    }
    const { castUrl } = trackOf(sound)!;
    return this.#load(mediaOf(sound, castUrl, { autoplay: true, isStream: sound.isLive, start }));
  }

  #measure(): void {
    const { state, position, duration = this.duration } = this.#receiver.status;
    this.#estimator.runAt(state === 'playing' ? this.#speed : 0);
    if (position !== undefined && position !== this.#reported) this.#estimator.position = position;
    this.#reported = position;
    if (duration !== this.duration) {
      this.duration = duration;
      this.#adapter.trigger('audio-duration-changed');
    }
    if (state !== 'playing') this.#adapter.trigger('time-updated');
  }

  #goIdle(): void {
    this.#estimator.runAt(0);
    if (!this.#shouldPlay) return;
    if (this.duration - this.position > NEAR_END) return this.#reportState('paused');
    this.#trackState = 'paused';
    this.#adapter.trigger('audio-ended');
  }

  #skipToEnd(): number {
    if (this.#isLoaded) this.#receiver.pause();
    this.#estimator.runAt(0);
    this.#trackState = 'paused';
    this.#adapter.trigger('audio-ended');
    return this.position;
  }

  #reportState(state: 'playing' | 'paused'): void {
    const before = this.#trackState;
    if (before === 'nothing' || before === state) return;
    this.#trackState = state;
    if (state === 'playing') return this.#adapter.trigger('audio-played');
    // A starting track ignores `audio-paused` as stale, and would wait for ever.
    if (before === 'starting') trackOf(this.#sound)!.pause();
    else this.#adapter.trigger('audio-paused');
  }
}
