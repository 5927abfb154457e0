import { action } from '@ember/object';
import Route from '@ember/routing/route';
import { service } from '@ember/service';
import type { Stereo, StereoEffects } from 'ember-stereo';
import { DING } from '../data/examples';

export default class ApplicationRoute extends Route {
  @service declare stereo: Stereo;
  @service declare stereoEffects: StereoEffects;

  override activate(): void {
    void this.stereoEffects.register('ding', DING);
  }

  /** An example's controls leave with its page, so what it played or set must not reach the next. */
  @action override willTransition(): void {
    const { stereo } = this;
    stereo.selection?.dismiss();
    stereo.queue.clear();
    stereo.queue.crossfade = 0;
    stereo.cancelSleep();
    for (const sound of stereo.sounds) stereo.removeSound(sound);
    this.stereoEffects.stop();
  }
}
