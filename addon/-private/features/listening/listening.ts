import { elementOf, playerLinkOf } from '../../connections/element-sound';
import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import type { Track } from '../../track/track';
import { childOf } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { onLeaving } from '../../utils/leaving';
import { Milestones } from './milestones';

type Collaborators = Pick<Core, 'events' | 'mixer' | 'settings'>;

/** A hidden page may tell of its position only once a second, and 30 s must not be passed. */
const LONGEST_STRETCH = 29_000;
/** The most by which a position may run ahead of its reports, in real time. */
const SLACK = 1000;

interface Stretch {
  track: Track;
  from: number;
  to: number;
  elapsed: number;
  /** The speed at which it has gone on since `to` was noted, and when that was. */
  rate: number;
  notedAt: number;
  life: AbortController;
}

/** Tells the app of each stretch that was really heard, and of a file's milestones. */
export class Listening {
  readonly #core: Collaborators;
  readonly #milestones = new Milestones();
  #stretch: Stretch | undefined;

  constructor(core: Collaborators) {
    const { events, settings } = (this.#core = core);
    if (!environment.isBrowser) return;
    for (const name of ['audio-position-changed', 'status-changed'] as const)
      events.on(name, ({ track }) => this.#follow(track));
    events.on('speed-changed', () => this.#stretch && this.#follow(this.#stretch.track));
    events.on('seeking', ({ track, from }) => track === this.#stretch?.track && this.#close(from));
    events.on('status-changed', ({ track }) => this.#milestones.followEarly(track));
    for (const name of ['audio-ended', 'removed'] as const)
      events.on(name, ({ track }) => this.#milestones.forget(track));
    onLeaving(settings.lifetime, () => this.#cut(this.#stretch?.track.position));
  }

  #follow(track: Track): void {
    const isHeard = track.isHeard && !track.isEarly;
    batch(() => {
      const stretch = this.#stretch;
      if (stretch && (stretch.track === track || isHeard)) {
        const isUnbroken = this.#extend(stretch, stretch.track.position);
        const goesOn = isUnbroken && isHeard && stretch.track === track;
        if (!goesOn || stretch.elapsed > LONGEST_STRETCH) this.#close();
      }
      if (isHeard) this.#stretch ??= this.#open(track);
    });
  }

  #open(track: Track): Stretch {
    const { mixer, settings } = this.#core;
    const { position } = track;
    const life = childOf(settings.lifetime);
    // An element is also sought by its own controls, by a jump to live, and over damaged audio.
    elementOf(track)?.addEventListener('seeking', () => this.#cut(), { signal: life.signal });
    const [rate, notedAt] = [mixer.rateOf(track), environment.now()];
    return { track, from: position, to: position, elapsed: 0, rate, notedAt, life };
  }

  /** Returns false if the position cannot have been reached by playing. */
  #extend(stretch: Stretch, reported: number): boolean {
    const { track, to, rate } = stretch;
    const link = playerLinkOf(track.adapter?.sound);
    const duration = track.adapter?.sound.duration ?? Infinity;
    const now = environment.now();
    // A sound that has ended is back at 0 before anyone hears of it.
    const hasEnded = !reported && to > 0 && duration - to < SLACK * rate;
    const position = hasEnded ? duration : reported;
    const elapsed = (position - to) / rate;
    const hasJumped = link
      ? link.player.info.element?.seeking
      : elapsed > now - stretch.notedAt + SLACK;
    if (!hasEnded && (hasJumped || elapsed < -SLACK)) return false;
    stretch.rate = this.#core.mixer.rateOf(track);
    if (elapsed <= 0) return true;

    stretch.to = position;
    stretch.elapsed += elapsed;
    stretch.notedAt = now;
    this.#milestones.add(track, [stretch.from, position]);
    return !hasEnded;
  }

  /** Ends the stretch, and begins the next. */
  #cut(position?: number): void {
    const track = this.#stretch?.track;
    this.#close(position);
    if (track) this.#follow(track);
  }

  #close(position?: number): void {
    batch(() => {
      const stretch = this.#stretch;
      if (!stretch) return;
      if (position !== undefined) this.#extend(stretch, position);
      this.#stretch = undefined;
      stretch.life.abort();
      const [from, to, elapsed] = [stretch.from, stretch.to, stretch.elapsed].map(Math.round);
      if (from !== to) stretch.track.announce('audio-listened', { from, to, elapsed });
    });
  }
}
