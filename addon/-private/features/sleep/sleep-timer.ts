import { assert } from '@ember/debug';
import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import { setBackgroundTimer } from '../../engine/timers';
import { clamp, toNumber } from '../../formats/numbers';
import type { Track } from '../../track/track';
import { childController, nextMicrotask } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { Revision, untracked } from '../../utils/tracking';
import { PlayTime } from './play-time';

type Collaborators = Pick<
  Core,
  'events' | 'mixer' | 'playback' | 'service' | 'settings' | 'nextTrack' | 'speech'
>;

interface Goal {
  /** Milliseconds of listening, or what has to end. */
  after: number | 'chapter' | 'sound';
  heard: number;
  /** The track that was current when the timer was set, for as long as it stays so. */
  setOn: Track | undefined;
  /** Saved at each update, since `chapters.current` moves on once the end is passed. */
  chapterEnd?: { track: Track | undefined; position: number };
}

const FADE = 5000;
const FINE_STEP = 40;
const STEP = 500;

const CHANGES = [
  'audio-position-changed',
  'audio-chapter-changed',
  'status-changed',
  'current-changed',
  'speed-changed',
] as const;

function chapterEndOf(track: Track | undefined): number {
  const chapters = track?.text?.chapters;
  // `chapters.current` updates after this on a seek, and allows for landing early.
  const here = Math.max(track?.position ?? 0, chapters?.current?.start ?? 0);
  return chapters?.entries.find(({ end }) => end > here)?.end ?? Infinity;
}

/** Counts down, fades, and pauses. Media events drive it too, since a hidden page's timers are late. */
export class SleepTimer {
  readonly #core: Collaborators;
  readonly #revision = new Revision();
  #playTime = new PlayTime();
  #goal: Goal | undefined;
  #left: number | undefined;
  #isFading = false;
  #timer: AbortController | undefined;

  constructor(core: Collaborators) {
    const { events, playback } = (this.#core = core);
    for (const name of CHANGES)
      events.on(name, () => (this.#goal || this.#isFading) && this.#update());
    events.on('seeking', ({ track, position }) => {
      if (track !== this.#track || !this.#goal) return;
      this.#playTime.onSeek(position);
      this.#goal.chapterEnd = undefined;
    });
    events.on('audio-ended', ({ track }) => {
      const goal = this.#goal;
      // The queue reads `stopsAtEnd` first, so cancel later.
      if (typeof goal?.after === 'string' && track === playback.current)
        nextMicrotask(() => this.#goal === goal && this.cancel());
    });
  }

  get sleepsIn(): number | undefined {
    this.#revision.read();
    return this.#left;
  }

  start(given: number | string): void {
    const after = given === 'chapter' || given === 'sound' ? given : toNumber(given);
    assert(
      `sleepAfter takes milliseconds, "chapter" or "sound", and got ${given}`,
      after !== undefined || Number.isNaN(given),
    );
    const setOn = untracked(() => this.#core.playback.current);
    if (after !== undefined && environment.isBrowser) this.#setGoal({ after, heard: 0, setOn });
  }

  cancel(): void {
    this.#setGoal(undefined);
  }

  /** Time counts for a preview too, but only the current sound has an end to wait for. */
  get #track(): Track | undefined {
    const { active, current } = this.#core.playback;
    return typeof this.#goal?.after === 'string' ? current : active;
  }

  #setGoal(goal: Goal | undefined): void {
    this.#goal = goal;
    this.#playTime = new PlayTime();
    this.#core.nextTrack.stopsAtEnd = typeof goal?.after === 'string';
    this.#update();
  }

  #update(): void {
    batch(() => {
      const [goal, track] = [this.#goal, this.#track];
      const rate = this.#core.mixer.rateOf(track);
      if (goal) goal.heard += this.#playTime.take(track, rate, this.#core.speech.timeSaved);
      if (goal && this.#isDue(goal, track)) return this.#sleep(track);

      const left = goal && timeLeft(goal, track, rate);
      if (goal && goal.setOn !== track) goal.setOn = undefined;
      // The listener has moved on to a station, whose end would never come.
      const isEndless = left === Infinity && typeof goal?.after === 'string';
      if (isEndless && !goal.setOn && track?.adapter?.sound.isLive) return this.cancel();

      if (left !== this.#left) this.#revision.change();
      this.#left = left;
      if (goal) goal.chapterEnd = { track, position: chapterEndOf(track) };
      this.#fade(goal, track);
      this.#wait(track);
    });
  }

  /** The end of a sound needs no pause: `stopsAtEnd` keeps the queue from advancing. */
  #isDue({ after, heard, chapterEnd }: Goal, track: Track | undefined): boolean {
    if (typeof after === 'number')
      return heard >= after && (!!track?.shouldPlay || !!this.#core.playback.pending);
    if (after === 'sound' || !track?.shouldPlay || chapterEnd?.track !== track) return false;
    return chapterEnd.position < track.end && track.position >= chapterEnd.position;
  }

  #sleep(track: Track | undefined): void {
    this.#core.service.pause();
    if (track?.isPreview) track.pause();
    this.cancel();
  }

  /** Only a timed sleep fades. The end of a chapter or a sound plays at full volume. */
  #fade(goal: Goal | undefined, track: Track | undefined): void {
    // A receiver takes a while to pause, and must not be loud meanwhile.
    if (track?.status.name === 'pausing') return;
    const isTimed =
      typeof goal?.after === 'number' && (track?.shouldPlay || this.#core.playback.pending);
    const share = isTimed ? Math.min(1, this.#left! / clamp(goal.after as number, 1, FADE)) : 1;
    this.#isFading = share < 1;
    // Loudness is logarithmic, so a linear fade would seem to drop only at its end.
    this.#core.mixer.setMasterGain(share ** 2);
  }

  #wait(track: Track | undefined): void {
    this.#timer?.abort();
    if (this.#left === undefined || !track?.isAudible) return;
    this.#timer = childController(this.#core.settings.lifetime);
    setBackgroundTimer(this.#left > FADE + STEP ? STEP : FINE_STEP, this.#timer.signal, () =>
      this.#update(),
    );
  }
}

function timeLeft({ after, heard }: Goal, track: Track | undefined, rate: number): number {
  if (typeof after === 'number') return Math.max(0, after - heard);
  const end = Math.min(
    track?.end ?? Infinity,
    after === 'chapter' ? chapterEndOf(track) : Infinity,
  );
  return Math.max(0, end - (track?.position ?? 0)) / rate;
}
