import { findAll, render } from '@ember/test-helpers';
import StereoQueue from 'ember-stereo/components/stereo-queue';
import { stereoService } from './index';
import { drive } from './runner';
import { texts } from './ui';

export const titles = () => texts('.stereo-title').join(' ');
export const numbers = (count) => Array.from({ length: count }, (_, n) => String(n));

export async function renderQueue(names, template = <template><StereoQueue /></template>) {
  const { queue } = stereoService();
  for (const title of names) queue.add(`/good/9000/${title}.mp3`, { metadata: { title } });
  await render(template);
  return queue;
}

export function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

export const gripAt = (index) => middleOf(findAll('.stereo-grip')[index]);

export const MOUSE = {
  press: (at) => drive('mouse', 'move', ...at).then(() => drive('mouse', 'down')),
  move: (at) => drive('mouse', 'move', ...at),
  release: () => drive('mouse', 'up'),
};
export const FINGER = {
  press: (at) => drive('touch', 'touchStart', ...at),
  move: (at) => drive('touch', 'touchMove', ...at),
  release: () => drive('touch', 'touchEnd'),
};
