import type { ResolvedAudio } from 'ember-stereo';
import Stereo from 'ember-stereo/services/stereo';
import { EPISODES } from '../data/episodes';

export default class ManualStereo extends Stereo {
  override resolveAudio(name: string): ResolvedAudio | undefined {
    const episode = EPISODES.find((one) => one.name === name);
    return episode && { url: episode.url };
  }
}
