import { ignore } from '../utils/async';
import { emit, guarded, removeListeners } from '../emitter';
import { errorText } from '../formats/error-text';
import type { Player } from '../media/player';
import { Signal } from '../signal';
import type { Failure, LoadOptions, Sound } from '../types';
import type { OwnControls } from './controls';
import { Playhead } from './playhead';
import { REACTIONS } from './reactions';
import type { Payload, SoundHost, Watch } from './roles';
import type { SoundState } from './state';

/** What the service passes to a Sound's constructor beside its public arguments. */
export interface Birth {
  host?: SoundHost;
  isPrimed?: boolean;
}

/** A method under this key runs in place of `setup`, and calls it. Classic classes need `init` first. */
export const BEGIN = Symbol();

const cores = new WeakMap<object, SoundCore>();

export const coreOf = (sound: Sound): SoundCore => cores.get(sound)!;
export const isSound = (value: unknown): value is Sound => cores.has(value as object);

/** A Sound's private half. It is kept apart so that no name in it can clash with a subclass's. */
export class SoundCore {
  readonly sound: Sound;
  readonly state: SoundState = { isLoading: true, metadata: {} };
  readonly playhead: Playhead;
  host: SoundHost | undefined;
  /** Only the built-in connections have one. */
  player: Player | undefined;
  watch: Watch | undefined;
  ownControls: OwnControls | undefined;
  /** What the listener wants. `state.isPlaying` is what the player does. */
  isWanted = false;
  /** A play in flight will want this sound if it is the first to be ready. */
  isPrimed: boolean;
  /** It was paused between a request to play and the backend's answer. */
  isCalledOff = false;
  isHushing = false;
  isDestroyed = false;
  hasAnswered = false;
  #changes: Signal | undefined;
  #held: [string, unknown][] | undefined;
  #timeout: ReturnType<typeof setTimeout> | undefined;

  constructor(sound: Sound, options: LoadOptions, { host, isPrimed = false }: Birth) {
    cores.set(sound, this);
    this.sound = sound;
    this.host = host;
    this.isPrimed = isPrimed;
    this.playhead = new Playhead(this, options.position);
  }

  /** Runs `setup`. Its events wait until the subclass has its fields, and listeners can be added. */
  begin(timeout: number | false): void {
    const held: [string, unknown][] = (this.#held = []);
    try {
      const sound: Sound & { [BEGIN]?(): void } = this.sound;
      if (sound[BEGIN]) sound[BEGIN]();
      else sound.setup();
    } catch (thrown) {
      const error = errorText(thrown);
      this.set({ isErrored: true, isLoading: false, error });
      held.push(['audio-load-error', error]);
    }
    this.#held = undefined;
    if (held.length) queueMicrotask(() => held.forEach((event) => this.trigger(...event)));
    if (timeout === false) return;
    this.#timeout = setTimeout(
      () => this.trigger('audio-load-error', `Loading timed out after ${timeout / 1000} s`),
      timeout,
    );
  }

  /** The state, for a getter that should update when it changes. */
  tracked(): SoundState {
    (this.#changes ??= new Signal()).watch();
    return this.state;
  }

  set(changes: SoundState): void {
    const names = Object.keys(changes) as (keyof SoundState)[];
    if (names.every((name) => changes[name] === this.state[name])) return;
    Object.assign(this.state, changes);
    this.#changes?.notify();
  }

  trigger(name: string, given?: unknown): void {
    if (this.isDestroyed) return;
    if (this.#held) return void this.#held.push([name, given]);
    const { sound } = this;
    const isBareError = typeof given === 'string' || given instanceof Error;
    const fields = isBareError ? { error: errorText(given) } : given !== sound && given;
    const payload: Payload = { ...(fields as object), sound };
    if (name === 'audio-load-error') payload.error ??= payload.message ?? (given as Error)?.message;
    if (name === 'audio-ready' || name === 'audio-load-error') clearTimeout(this.#timeout);
    if (this.watch?.swallows?.(name, payload) || REACTIONS[name]?.(this, payload) === false) return;
    this.host?.report(sound, name, payload);
    emit(sound, name, payload);
  }

  /** False when there is nothing for the backend to do. */
  want(): boolean {
    const wasPlaying = this.isWanted && this.state.isPlaying;
    this.isWanted = true;
    this.isCalledOff = false;
    this.set({ isLoading: !this.state.isPlaying && !this.state.isBlocked });
    this.host?.willPlay(this.sound);
    return this.isWanted && !wasPlaying;
  }

  unwant(): void {
    const { isPlaying, isBlocked, isReady, isErrored } = this.state;
    this.isCalledOff ||= !this.player && this.isWanted && !isPlaying && !isBlocked;
    this.isWanted = this.isPrimed = false;
    this.unwatch();
    this.set({ isBlocked: false, isLoading: !isReady && !isErrored });
    this.host?.willHalt(this.sound);
  }

  /** The backend has been told to pause or stop. One whose source is gone may never confirm it. */
  halted(isStopped: boolean): void {
    if (this.state.isReconnecting || (isStopped && this.state.isPlaying))
      this.trigger('audio-paused');
    if (isStopped) this.playhead.rewindToStart();
  }

  /** Sets a watch on the sound while it is wanted. `otherwise` runs if there can be none. */
  watched(use: (watch: Watch) => void, otherwise = ignore): void {
    if (!this.host) return otherwise();
    this.host.withGuard((guard) => {
      if (this.isWanted && !this.state.isBlocked)
        use((this.watch ??= guard.watch(this, this.player)));
    }, otherwise);
  }

  unwatch(): void {
    this.watch?.stop();
    this.watch = undefined;
  }

  fail(error: string, failures?: Failure[]): void {
    this.hush();
    this.trigger('audio-load-error', { error, failures });
  }

  /** Falls silent without an `audio-paused`, because a mirror or an error is the news. */
  hush(): void {
    this.isHushing = true;
    guarded(() => this.sound.pause());
    this.isHushing = false;
  }

  destroy(): void {
    if (this.isDestroyed) return;
    if (this.isWanted || this.state.isPlaying) guarded(() => this.sound.stop());
    this.isDestroyed = true;
    clearTimeout(this.#timeout);
    this.set({ isPlaying: false, isLoading: false });
    this.playhead.tick();
    guarded(() => this.sound.teardown());
    removeListeners(this.sound);
  }
}
