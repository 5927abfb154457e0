import { clamp, toNumber } from '../formats/numbers';
import { Signal } from '../signal';
import type { SoundCore } from './core';

const TICK = 160;

type Warning = 'audio-position-will-change' | 'audio-will-rewind' | 'audio-will-fast-forward';

/** A sound's position: read from its backend while it plays, and remembered while it does not. */
export class Playhead {
  readonly #core: SoundCore;
  #position = 0;
  #isPending = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #moves: Signal | undefined;
  #seconds: Signal | undefined;

  constructor(core: SoundCore, start: unknown) {
    this.#core = core;
    this.#position = clamp(toNumber(start) ?? 0, 0, Number.MAX_SAFE_INTEGER);
    this.#isPending = this.#position > 0;
  }

  /** The last position seen, without asking the backend. */
  get noted(): number {
    return this.#position;
  }

  /** Reading this creates no dependency. */
  get untracked(): number {
    return this.#core.state.isPlaying ? this.#measure() : this.#position;
  }

  read(): number {
    (this.#moves ??= new Signal()).watch();
    return this.untracked;
  }

  /** For a clock on the page, which need not render again within a second. */
  readToTheSecond(): number {
    (this.#seconds ??= new Signal()).watch();
    return this.untracked;
  }

  /** Reports where the backend is, and goes on doing so while the sound plays. */
  tick(): void {
    clearTimeout(this.#timer);
    const core = this.#core;
    if (core.isDestroyed) return;
    if (core.state.isPlaying) this.#timer = setTimeout(() => this.tick(), TICK);
    this.#report(this.#measure());
  }

  seek(to: unknown, warning: Warning): void {
    const { sound, state } = this.#core;
    const asked = toNumber(to);
    if (asked === undefined || !sound.isSeekable) return;
    const newPosition = clamp(asked, 0, Math.min(state.duration || Infinity, 2 ** 53));
    sound.trigger(warning, { currentPosition: this.untracked, newPosition });
    this.move(newPosition);
  }

  move(position: number): void {
    const { sound, state, player } = this.#core;
    this.#isPending = !state.isReady && !player;
    this.#report(this.#isPending ? position : (toNumber(sound._setPosition(position)) ?? position));
  }

  /** The sound has become ready: a seek that had to wait for that applies now. */
  settle(): void {
    const { sound, player } = this.#core;
    const waited = this.#isPending && !player;
    this.#isPending = false;
    if (waited && sound.isSeekable) this.move(Math.min(this.#position, sound.duration || Infinity));
    else this.note(this.#measure());
  }

  rewindToStart(): void {
    if (this.#core.sound.isSeekable) this.move(0);
    else this.#report(0);
  }

  note(position: number): void {
    if (Math.floor(position / 1000) !== Math.floor(this.#position / 1000)) this.#seconds?.notify();
    if (position !== this.#position) this.#moves?.notify();
    this.#position = position;
  }

  #measure(): number {
    const { sound, state } = this.#core;
    return (state.isReady ? toNumber(sound._currentPosition()) : undefined) ?? this.#position;
  }

  #report(position: number): void {
    if (position === this.#position) return;
    this.note(position);
    this.#core.sound.trigger('audio-position-changed', { position });
  }
}
