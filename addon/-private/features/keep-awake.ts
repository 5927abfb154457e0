import type { Core } from '../core';
import { environment } from '../engine/environment';
import { silentWav } from '../formats/silence';
import { isOutage } from '../track/status';
import { ignore, onAbort } from '../utils/async';

type Collaborators = Pick<Core, 'events' | 'playback' | 'settings'>;

/** Android shows controls only for audio that is over 5 s long. */
const SECONDS = 6;

/**
 * A phone suspends a hidden page that plays nothing, and drops the lock screen of a page with no
 * audio. So a silent clip loops during an outage, and is held paused while a station is paused.
 */
export class KeepAwake {
  readonly #core: Collaborators;
  #element: HTMLAudioElement | undefined;
  #mode: 'loop' | 'hold' | 'off' = 'off';

  constructor(core: Collaborators) {
    this.#core = core;
    for (const name of ['status-changed', 'current-changed', 'pending-changed'] as const)
      core.events.on(name, () => this.#update());
    onAbort(core.settings.lifetime, () => this.#update());
  }

  get #wanted(): 'loop' | 'hold' | 'off' {
    const { playback, settings } = this.#core;
    const { active, current, pending } = playback;
    if (settings.lifetime.aborted || !settings.isMobile) return 'off';
    if (active && isOutage(active.status)) return 'loop';
    // The system will play an interrupted element again, and another must not take its place.
    if (active?.isPlaying || active?.status.name === 'interrupted') return 'off';
    if (pending && active?.hasPlayed && environment.isHidden()) return 'loop';
    const sound = current?.adapter?.sound;
    const isPausedStation = current?.hasPlayed && sound?.isLive && !sound.isSeekable;
    return isPausedStation && settings.config.mediaSession !== false ? 'hold' : 'off';
  }

  #update(): void {
    const mode = this.#wanted;
    if (mode === this.#mode) return;
    this.#mode = mode;
    if (mode === 'off') return this.#release();
    const element = (this.#element ??= this.#borrow());
    // Controls are shown only for an element that has played.
    element
      .play()
      .then(() => this.#mode === 'hold' && element === this.#element && element.pause(), ignore);
  }

  #borrow(): HTMLAudioElement {
    const element = this.#core.settings.pool.borrow();
    element.loop = true;
    element.src = URL.createObjectURL(new Blob([silentWav(SECONDS)], { type: 'audio/wav' }));
    return element;
  }

  #release(): void {
    const element = this.#element!;
    this.#element = undefined;
    URL.revokeObjectURL(element.src);
    element.loop = false;
    this.#core.settings.pool.release(element);
  }
}
