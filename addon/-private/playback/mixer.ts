import type { Events } from '../events';
import { clamp, toNumber } from '../formats/numbers';
import type { Levels } from '../track/connection';
import type { Track } from '../track/track';
import { batch } from '../utils/emitter';
import { tracked } from '../utils/tracking';
import type { Api } from '../versions/api';
import type { Speeds } from './speeds';

/** Holds the volume and the gains, and works out each track's levels. */
export class Mixer {
  @tracked volume = 100;
  unmutedVolume = 100;
  readonly #api: Api;
  readonly #events: Events;
  readonly #speeds: Speeds;
  readonly #gains = new WeakMap<Track, number>();
  #chosenVolume = 100;
  #masterGain = 1;

  constructor({ api, events, speeds }: { api: Api; events: Events; speeds: Speeds }) {
    this.#api = api;
    this.#events = events;
    this.#speeds = speeds;
  }

  /** Sets the volume for the app. A cast device gets only volumes that were set this way. */
  setVolume(given: unknown): void {
    const asked = toNumber(given);
    if (asked === undefined) return;
    batch(() => {
      const volume = clamp(asked, 0, 100);
      const isUnmute = !this.volume && volume === this.unmutedVolume;
      if (volume && !isUnmute) this.#chosenVolume = volume;
      this.unmutedVolume = volume || this.unmutedVolume;
      this.moveVolume(volume);
    });
  }

  /** Unmuting goes back to this level, and sends it to a cast device as a volume that was set. */
  setUnmutedVolume(volume: number): void {
    this.unmutedVolume = this.#chosenVolume = volume;
  }

  /** Changes the volume for a fade, and leaves `chosenVolume` as it is. */
  moveVolume(volume: number, unmuted = volume || this.unmutedVolume): void {
    batch(() => {
      if (volume === this.volume) return;
      this.volume = volume;
      this.unmutedVolume = unmuted;
      this.#events.emit('levels-changed', {});
      this.#events.trigger('volume-change', volume);
    });
  }

  /** Sets the speed that a track has without one of its own. */
  setSpeed(track: Track | undefined, given: unknown): void {
    this.#speeds.setInApi(track, given);
  }

  /** From 0 to 1, on top of the volume, for every track. */
  setMasterGain(gain: number): void {
    if (gain === this.#masterGain) return;
    this.#masterGain = gain;
    this.#events.emit('levels-changed', {});
  }

  /** The same, for one track. */
  setGain(track: Track, gain: number): void {
    this.#gains.set(track, gain);
    this.applyLevels(track);
  }

  levelsOf(track: Track | undefined): Levels {
    return {
      volume: this.volume,
      chosenVolume: this.#chosenVolume,
      gain: this.#masterGain * ((track && this.#gains.get(track)) ?? 1),
      speed: this.#isHeldAtNormalSpeed(track) ? 1 : this.#speeds.toApply(track),
    };
  }

  /** The speed at which the track really plays. */
  rateOf(track: Track | undefined): number {
    const element = track?.capabilities.media?.element;
    return element && track?.isPlaying ? element.playbackRate : this.levelsOf(track).speed;
  }

  applyLevels(track: Track | undefined): void {
    track?.adapter?.applyLevels(this.levelsOf(track));
  }

  #isHeldAtNormalSpeed(track: Track | undefined): boolean {
    const sound = track?.adapter?.sound;
    if (!sound) return false;
    const { media } = track.capabilities;
    // Only a player can tell a station from a file of unknown length, so it limits the speed.
    if (media?.isLive && !media.window) return false;
    if (!media && sound.isStream && !sound.isSeekable) return true;
    return this.#api.holdsStreamsAtNormalSpeed && !!this.#api.view(track)?.isStream;
  }
}
