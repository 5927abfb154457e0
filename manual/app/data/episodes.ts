import { EPISODE, OTHER_EPISODE } from './examples';

/** The examples of "Your first app" import this. */
export const EPISODES = [EPISODE, OTHER_EPISODE];
