import { registerDestructor } from '@ember/destroyable';
import type { StereoConfig } from 'ember-stereo';
import Hifi from 'ember-stereo/compat/hifi';
import { stubAudio } from './-private/stub-audio';

/** Register as `service:hifi`. URLs such as `/good/10000/test` or `/bad/stream/test` script it. */
export class dummyHifi extends Hifi {
  constructor(...args: ConstructorParameters<typeof Hifi>) {
    super(...args);
    const audio = stubAudio();
    registerDestructor(this, () => audio.restore());
  }

  protected override hifiConfig(): StereoConfig {
    return { ...super.hifiConfig(), connections: ['NativeAudio'] };
  }
}

/** For the `needs` of an old-style unit test. */
export const hifiNeeds: string[] = ['service:stereo'];
