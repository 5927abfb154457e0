import Service, { service } from '@ember/service';

const REPORT_EVERY = 10_000;

export default class ListeningLog extends Service {
  @service stereo;
  @service api; // Yours: `save(state)` and `latest()` talk to the backend.

  #reported = 0;

  /** Call this once, from the application route. */
  async start() {
    const { stereo } = this;
    stereo.on('audio-played', ({ sound }) => this.#report(sound, 'playing'));
    stereo.on('audio-paused', ({ sound }) => this.#report(sound, 'paused'));
    stereo.on('audio-position-changed', ({ sound, position }) => {
      if (!sound.hasPlayed) return;
      // Stopping returns a sound to 0.
      if (!sound.isPlaying) this.#report(sound, position ? 'paused' : 'stopped');
      else if (Math.abs(position - this.#reported) >= REPORT_EVERY) this.#report(sound, 'playing');
    });
    stereo.on('audio-ended', ({ sound }) => this.#report(sound, 'ended'));

    const latest = await this.api.latest();
    if (!latest) return;
    const { url, position, metadata } = latest;
    const { sound } = await stereo.load(url, { position, metadata, silenceErrors: true });
    // The listener may have chosen something else meanwhile.
    if (sound && !stereo.currentSound && !stereo.isLoading) stereo.currentSound = sound;
  }

  #report({ url, position, metadata }, state) {
    this.#reported = position;
    this.api.save({ url, position, metadata, state });
  }
}
