import { EPISODES as DEMO_EPISODES, type Episode } from '../../../tests/dummy/app/data/episodes';

export { TRACKS } from '../../../tests/dummy/app/data/album';
export { BOOK } from '../../../tests/dummy/app/data/book';

export const [EPISODE, OTHER_EPISODE] = DEMO_EPISODES as [Episode, Episode];
export const STATION = '/audio/live.mp3';
export const DING = '/ding.mp3';
