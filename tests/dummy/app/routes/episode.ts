import Route from '@ember/routing/route';
import { EPISODES, type Episode } from '../data/episodes';

export interface EpisodeModel {
  episode: Episode | undefined;
  /** From a link to a time, in milliseconds. */
  position: string | undefined;
}

export default class EpisodeRoute extends Route<EpisodeModel> {
  override queryParams = { at: { refreshModel: true } };

  override model({ id, at }: { id: string; at?: string }): EpisodeModel {
    return { episode: EPISODES.find((episode) => episode.id === id), position: at };
  }
}
