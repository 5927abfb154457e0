// This file is only compiled. Each expected error fails the test if it goes away.
import type { Stereo } from 'ember-stereo';

declare module 'ember-stereo/api' {
  interface StereoMetadata {
    title: string;
    season: number;
  }
}

export function seasons(stereo: Stereo): (number | undefined)[] {
  stereo.queue.add('/a.mp3', { metadata: { title: 'One', season: 1 } });
  // @ts-expect-error -- not the type that was declared
  stereo.queue.add('/a.mp3', { metadata: { season: 'first' } });
  return [
    stereo.currentSound?.metadata.season,
    stereo.queue.current?.options.metadata?.season,
    stereo.selection?.options.metadata?.season,
  ];
}
