import { setBackgroundTimer } from '../engine/timers';
import type { Events } from '../events';
import type { Settings } from '../settings/settings';
import { isOngoing } from '../track/status';
import { childController } from '../utils/async';
import { afterListeners } from '../utils/emitter';
import type { Mixer } from './mixer';
import type { Playback } from './playback';

interface Collaborators {
  events: Events;
  mixer: Mixer;
  playback: Playback;
  settings: Settings;
}

/** In milliseconds. A clock that stalls just short of the outro must not make the timer spin. */
const SHORTEST_WAIT = 4;
/** `setTimeout` fires at once for a delay that overflows 32 bits. */
const LONGEST_WAIT = 60_000;

const CHANGES = [
  'audio-duration-changed',
  'audio-position-changed',
  'loaded',
  'speed-changed',
  'status-changed',
] as const;

/** Ends the track that is playing when it reaches its outro. */
export class OutroTimer {
  readonly #core: Collaborators;
  #timer: AbortController | undefined;

  constructor(core: Collaborators) {
    this.#core = core;
    for (const name of CHANGES) core.events.on(name, () => this.#review());
  }

  #review(): void {
    this.#timer?.abort();
    this.#timer = undefined;
    // An end goes back to 0, so let every listener read the last position first.
    if (this.#core.playback.active?.hasOutro) afterListeners(() => this.#update());
  }

  #update(): void {
    const { mixer, playback, settings } = this.#core;
    const track = playback.active;
    this.#timer?.abort();
    if (!track?.hasOutro || !isOngoing(track.status)) return;
    const left = track.end - track.position;
    if (left <= 0) return track.finish();
    if (!track.isAudible) return;

    this.#timer = childController(settings.lifetime);
    const wait = Math.max(SHORTEST_WAIT, left / mixer.rateOf(track));
    setBackgroundTimer(Math.min(wait, LONGEST_WAIT), this.#timer.signal, () => this.#review());
  }
}
