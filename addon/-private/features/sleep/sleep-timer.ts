import { environment } from '../../engine/environment';
import { schedule } from '../../engine/timers';
import { clamp } from '../../formats/numbers';
import type { Playback } from '../../playback/playback';
import type { Track } from '../../track/track';
import { childOf } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { PlayTime } from './play-time';

type Host = Pick<Playback, 'api' | 'current' | 'gain' | 'lifetime' | 'on' | 'retune'>;

export interface SleepGoal {
  /** Milliseconds of playing, or what has to end. */
  after: number | 'chapter' | 'sound';
  setAt: number;
}

/** What the timer is set to holds from the call on, though this code comes later. */
export interface SleepState {
  sleepGoal: SleepGoal | undefined;
  sleepsIn: number | undefined;
}

const FADE = 5000;
const FADE_STEP = 40;
const STEP = 500;

const SEEKS = [
  'audio-position-will-change',
  'audio-will-rewind',
  'audio-will-fast-forward',
] as const;
const CHANGES = [
  'audio-position-changed',
  'audio-chapter-changed',
  'status-changed',
  'current-changed',
  'speed-changed',
] as const;

function lengthOf(track: Track | undefined): number {
  const sound = track?.adapter?.sound;
  return (!sound?.isLive && sound?.duration) || Infinity;
}

function chapterEndOf(track: Track | undefined): number {
  const chapters = track?.text?.chapters;
  // The current chapter hears of a seek after this does, and allows for one that lands early.
  const here = Math.max(track?.position ?? 0, chapters?.current?.start ?? 0);
  return chapters?.entries.find(({ end }) => end > here)?.end ?? Infinity;
}

/** Counts down, fades, and pauses. Media events drive it too, since a hidden page's timers are late. */
export class SleepTimer {
  readonly #host: Host;
  readonly #state: SleepState;
  readonly #playTime = new PlayTime();
  #goal: SleepGoal | undefined;
  #played = 0;
  /** A timer that is set with less than five seconds to go fades over what there is. */
  #fade = FADE;
  /** The end of the chapter as it was last seen, since the next has begun once that is passed. */
  #chapterEnd: { track: Track | undefined; position: number } | undefined;
  #timer: AbortController | undefined;

  constructor(host: Host, state: SleepState) {
    this.#host = host;
    this.#state = state;
    for (const name of CHANGES) host.on(name, () => (this.#goal || host.gain < 1) && this.update());
    for (const name of SEEKS) {
      host.on(name, ({ track, newPosition }) => {
        if (track !== host.current) return;
        this.#playTime.noteSeek(newPosition);
        this.#chapterEnd = undefined;
      });
    }
    host.on('audio-ended', ({ track }) => {
      const goal = state.sleepGoal;
      // The queue has yet to ask whether it should wait.
      if (typeof goal?.after === 'string' && track === host.current)
        queueMicrotask(() => state.sleepGoal === goal && this.#clear());
    });
  }

  update(): void {
    batch(() => {
      const track = this.#host.current;
      const rate = track?.adapter?.sound.isLive ? 1 : this.#host.api.rateOf(track);
      this.#played += this.#playTime.take(track, rate);
      if (this.#state.sleepGoal !== this.#goal) this.#begin(track, rate);
      const left = this.#timeLeft(track, rate);

      if (track?.isWanted && this.#isDue(track, left)) {
        this.#host.api.view(track)!.pause();
        return this.#clear();
      }
      this.#state.sleepsIn = left;
      this.#chapterEnd = { track, position: chapterEndOf(track) };
      this.#applyFade(track, left ?? Infinity);
      this.#wait(track, left);
    });
  }

  #clear(): void {
    this.#state.sleepGoal = undefined;
    this.update();
  }

  #begin(track: Track | undefined, rate: number): void {
    const goal = (this.#goal = this.#state.sleepGoal);
    this.#chapterEnd = undefined;
    // This code may have been on its way for a while.
    this.#played = goal && track?.isPlaying ? Math.floor(environment.now() - goal.setAt) : 0;
    this.#fade = clamp(this.#timeLeft(track, rate) ?? FADE, 1, FADE);
  }

  #timeLeft(track: Track | undefined, rate: number): number | undefined {
    const after = this.#goal?.after;
    if (after === undefined) return undefined;
    if (typeof after === 'number') return Math.max(0, after - this.#played);
    const end = Math.min(lengthOf(track), after === 'chapter' ? chapterEndOf(track) : Infinity);
    return Math.max(0, end - (track?.position ?? 0)) / rate;
  }

  /** The end of the sound needs no pause, and is left to come by itself. */
  #isDue(track: Track, left: number | undefined): boolean {
    const after = this.#goal?.after;
    if (after !== 'chapter') return after !== 'sound' && left === 0;
    const end = this.#chapterEnd?.track === track ? this.#chapterEnd.position : Infinity;
    return end < lengthOf(track) && track.position >= end;
  }

  #applyFade(track: Track | undefined, left: number): void {
    // A receiver takes a while to pause, and must not be loud meanwhile.
    if (track?.status.name === 'pausing') return;
    // Loudness is heard as a ratio, so a straight line would seem to drop only at its end.
    const gain = track?.isWanted ? Math.min(1, left / this.#fade) ** 2 : 1;
    if (gain === this.#host.gain) return;
    this.#host.gain = gain;
    this.#host.retune();
  }

  #wait(track: Track | undefined, left: number | undefined): void {
    this.#timer?.abort();
    if (left === undefined || track?.status.name !== 'playing') return;
    this.#timer = childOf(this.#host.lifetime);
    schedule(left > FADE + STEP ? STEP : FADE_STEP, this.#timer.signal, () => this.update());
  }
}
