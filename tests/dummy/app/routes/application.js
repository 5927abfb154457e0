import Route from '@ember/routing/route';
import { service } from '@ember/service';

const ALBUM = { artist: 'Sine & Wave', album: 'One Long Chord', artwork: '/album.svg' };

export default class ApplicationRoute extends Route {
  @service stereo;

  activate() {
    ['Dawn', 'Noon', 'Dusk'].forEach((title, n) =>
      this.stereo.queue.add(`/audio/track-${n + 1}.mp3`, { metadata: { ...ALBUM, title } }),
    );
  }
}
