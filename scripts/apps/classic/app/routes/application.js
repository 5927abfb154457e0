import { getOwner } from '@ember/application';
import Route from '@ember/routing/route';

export default class ApplicationRoute extends Route {
  // Under FastBoot, asking for sound must do nothing, and must not hang the render.
  async beforeModel() {
    if (typeof document !== 'undefined') return;
    const stereo = getOwner(this).lookup('service:stereo');
    stereo.queue.add('/audio/tune.mp3');
    await stereo.play('/audio/tune.mp3');
    await stereo.load('/audio/tune.mp3');
    await stereo.queue.play();
    await stereo.queue.next();
    stereo.sleepAfter(60_000);
    stereo.progressOf('/audio/tune.mp3');
    await stereo.downloads.ready;
    stereo.stop();
    await getOwner(this).lookup('service:stereo-effects').register('ding', '/audio/bells.wav');
  }
}
