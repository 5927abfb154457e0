import BaseSound from 'ember-stereo/stereo-connections/base';

/** An app's own connection, with only the methods that the docs ask for. */
export default class Manual extends BaseSound {
  static key = 'Manual';

  setup() {
    this.at = 0;
    this.plays = 0;
    if (this.url.includes('throws')) throw new Error('no backend');
    if (!this.url.includes('never')) this.trigger('audio-ready');
  }

  play() {
    this.plays++;
    if (this.isDown) this.trigger('audio-load-error', new Error('down'));
    else if (!this.isSlow) this.trigger('audio-played', this);
  }

  pause() {
    this.trigger('audio-paused');
  }

  stop() {
    this.pause();
  }

  _setVolume(volume) {
    this.volume = volume;
  }

  _audioDuration() {
    return this.url.includes('live') ? Infinity : 60_000;
  }

  _currentPosition() {
    return this.at;
  }

  _setPosition(position) {
    return (this.at = position);
  }
}
