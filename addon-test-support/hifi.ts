import { registerDestructor } from '@ember/destroyable';
import type { StereoConfig } from 'ember-stereo';
import Hifi from 'ember-stereo/compat/hifi';
import { stubAudio } from './-private/stub-audio';

/**
 * ember-hifi's service on fake elements, to register as `service:hifi` in a test. URLs such as
 * `/good/10000/test` and `/bad/stream/test` say how a sound behaves.
 */
export class dummyHifi extends Hifi {
  /** Makes audio elements fake until the service is destroyed. */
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
