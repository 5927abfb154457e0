import { environment } from '../engine/environment';
import {
  BOTH,
  isEitherOn,
  NEITHER,
  type SpeechSettings,
  type SpeechSwitches,
} from '../engine/speech/types';
import { preloadSpeech } from '../engine/sources/open';
import type { Events } from '../events';
import type { Settings } from '../settings/settings';
import type { Track } from '../track/track';
import { onAbort } from '../utils/async';
import { retryWhenOnline } from '../utils/lazy';
import { Revision, tracked, untracked } from '../utils/tracking';

interface Collaborators {
  events: Events;
  settings: Settings;
}

/** Holds the switches `trimSilence` and `evenLoudness`, and fetches their script. */
export class Speech implements SpeechSettings {
  @tracked trimSilence = false;
  @tracked evenLoudness = false;
  @tracked private script: 'unneeded' | 'wanted' | 'failed' = 'unneeded';
  readonly #core: Collaborators;
  readonly #revision = new Revision();
  #timeSaved = 0;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  get timeSaved(): number {
    this.#revision.read();
    return Math.round(this.#timeSaved);
  }

  set(name: keyof SpeechSwitches, isOn: boolean): void {
    untracked(() => {
      if (this[name] === isOn) return;
      this[name] = isOn;
      const isNeeded = isEitherOn(this) && this.script === 'unneeded' && !!environment.fetch;
      if (isNeeded && environment.isBrowser)
        retryWhenOnline(this.#core.settings.lifetime, () => this.#fetchScript());
      this.#core.events.emit('speech-changed', {});
    });
  }

  /** Which switches can act on the track. Until that is known, both are taken to. */
  supportFor(track: Track | undefined): SpeechSwitches {
    if (this.script === 'failed') return NEITHER;
    return track?.adapter ? (track.capabilities.media?.speechSupport ?? NEITHER) : BOTH;
  }

  onChange(signal: AbortSignal, listener: () => void): void {
    const { events } = this.#core;
    events.on('speech-changed', listener);
    onAbort(signal, () => events.off('speech-changed', listener));
  }

  addTimeSaved(ms: number): void {
    this.#timeSaved += ms;
    this.#revision.change();
  }

  async #fetchScript(): Promise<void> {
    const hasFailed = this.script === 'failed';
    this.script = 'wanted';
    try {
      await preloadSpeech();
    } catch (error) {
      this.script = 'failed';
      throw error;
    }
    if (hasFailed) this.#core.events.emit('speech-changed', {});
  }
}
