import type { Sound } from 'ember-stereo';
import type {} from 'ember-stereo/api';
import type BaseSound from 'ember-stereo/stereo-connections/base';

declare module 'ember-stereo/api' {
  interface StereoApi {
    version: 6;
  }
}

export function connectionOf(sound: Sound): BaseSound | null {
  // @ts-expect-error -- this fails to be an error if a Sound is still typed as a connection
  sound satisfies BaseSound;
  return sound.connection;
}
