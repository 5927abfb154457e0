import Route from '@ember/routing/route';
import { service } from '@ember/service';
import type { ResolveContext, ResolvedAudio, Stereo } from 'ember-stereo';
import { EPISODES } from '../data/episodes';
import type Membership from '../services/membership';

export default class ApplicationRoute extends Route {
  @service declare stereo: Stereo;
  @service declare membership: Membership;

  override beforeModel(): void {
    this.stereo.resolveAudio = (name, context) => this.#find(name, context);
  }

  #find(
    name: string,
    { reason }: ResolveContext,
  ): ResolvedAudio | Promise<ResolvedAudio> | undefined {
    const episode = EPISODES.find((one) => one.name === name);
    if (!episode?.isForMembers) return episode && { url: episode.url };
    return this.membership
      .credentials({ isRefused: reason === 'retry' })
      .then((xhr) => ({ url: episode.url, xhr }));
  }
}
