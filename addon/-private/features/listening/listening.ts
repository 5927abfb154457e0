import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import type { Track } from '../../track/track';
import { childController } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { onLeaving } from '../../utils/leaving';
import { Milestones } from './milestones';

type Collaborators = Pick<Core, 'events' | 'mixer' | 'settings' | 'speech'>;

/** Stay under 30 s, even where a hidden page reports its position only once a second. */
const MAX_INTERVAL = 29_000;
/** Milliseconds by which a position may run ahead of the wall clock without being a jump. */
const SLACK = 1000;

interface Interval {
  track: Track;
  from: number;
  to: number;
  elapsed: number;
  /** The speed since `to` was last updated, at `updatedAt`. */
  rate: number;
  updatedAt: number;
  /** `timeSaved` when `to` was last updated. */
  timeSaved: number;
  controller: AbortController;
}

/** Fires `audio-listened` for each interval that was audible, and a file's milestones. */
export class Listening {
  readonly #core: Collaborators;
  readonly #milestones = new Milestones();
  #interval: Interval | undefined;

  constructor(core: Collaborators) {
    const { events, settings } = (this.#core = core);
    if (!environment.isBrowser) return;
    for (const name of ['audio-position-changed', 'status-changed'] as const)
      events.on(name, ({ track }) => this.#follow(track));
    events.on('speed-changed', () => this.#interval && this.#follow(this.#interval.track));
    events.on('seeking', ({ track, from }) => track === this.#interval?.track && this.#close(from));
    events.on('status-changed', ({ track }) => this.#milestones.followEarly(track));
    for (const name of ['audio-ended', 'removed'] as const)
      events.on(name, ({ track }) => this.#milestones.forget(track));
    onLeaving(settings.lifetime, () => this.#cut(this.#interval?.track.position));
  }

  #follow(track: Track): void {
    const isAudible = track.isAudible && !track.isEarly;
    batch(() => {
      const interval = this.#interval;
      if (interval && (interval.track === track || isAudible)) {
        const isUnbroken = this.#extend(interval, interval.track.position);
        const continues = isUnbroken && isAudible && interval.track === track;
        if (!continues || interval.elapsed > MAX_INTERVAL) this.#close();
      }
      if (isAudible) this.#interval ??= this.#open(track);
    });
  }

  #open(track: Track): Interval {
    const { mixer, settings, speech } = this.#core;
    const { position } = track;
    const { media } = track.capabilities;
    const controller = childController(settings.lifetime);
    // The element also seeks for its own controls, a jump to live, and damaged audio.
    media?.element?.addEventListener('seeking', () => media.isTrimming || this.#cut(), {
      signal: controller.signal,
    });
    const clocks = {
      rate: mixer.rateOf(track),
      updatedAt: environment.now(),
      timeSaved: speech.timeSaved,
    };
    return { track, from: position, to: position, elapsed: 0, ...clocks, controller };
  }

  /** Returns false if the position cannot have been reached by playing. */
  #extend(interval: Interval, reported: number): boolean {
    const { track, to, rate } = interval;
    const { media } = track.capabilities;
    const { end, trim } = track;
    const { timeSaved } = this.#core.speech;
    const trimmed = timeSaved - interval.timeSaved;
    const now = environment.now();
    // A sound that has ended is back at 0 before its events are delivered.
    const hasEnded = !reported && to > 0 && end - to - trimmed < SLACK * rate;
    const position = hasEnded ? end : Math.min(reported, trim.end);
    const elapsed = (position - to) / rate;
    const isSeeking = media?.element?.seeking && !media.isTrimming;
    const hasJumped = media ? isSeeking : elapsed > now - interval.updatedAt + SLACK;
    if (!hasEnded && (hasJumped || elapsed < -SLACK)) return false;
    interval.rate = this.#core.mixer.rateOf(track);
    if (elapsed <= 0) return true;

    interval.to = position;
    // A trimmed pause counts as heard, and takes no time.
    interval.elapsed += Math.max(0, elapsed - trimmed / rate);
    interval.timeSaved = timeSaved;
    interval.updatedAt = now;
    this.#milestones.add(track, [interval.from, position]);
    return !hasEnded;
  }

  /** Ends the interval, and begins the next. */
  #cut(position?: number): void {
    const track = this.#interval?.track;
    this.#close(position);
    if (track) this.#follow(track);
  }

  #close(position?: number): void {
    batch(() => {
      const interval = this.#interval;
      if (!interval) return;
      if (position !== undefined) this.#extend(interval, position);
      this.#interval = undefined;
      interval.controller.abort();
      const [from, to, elapsed] = [interval.from, interval.to, interval.elapsed].map(Math.round);
      if (from !== to) interval.track.trigger('audio-listened', { from, to, elapsed });
    });
  }
}
