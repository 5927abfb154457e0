// A Vite plugin that gives the site the demo's audio and covers, and the files that pages link to.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/lib/system.mjs';
import { demoAudio } from '../../tests/host/demo.mjs';

/** From the project's root to the site's. */
const COPIES = {
  'tests/dummy/public': '.',
  'tests/host/audio/demo': 'audio',
  // A static host has no station, so a built site plays a file in its place.
  'tests/host/audio/demo/track-1.mp3': 'audio/live.mp3',
  'tests/host/audio/tune.22k.mp3': 'ding.mp3',
  'docs/images': '.',
  LICENSE: 'LICENSE',
};

export default () => ({
  name: 'demo-files',

  configResolved({ publicDir }) {
    for (const [from, to] of Object.entries(COPIES))
      cpSync(join(ROOT, from), join(publicDir, to), { recursive: true });
  },

  configureServer({ middlewares }) {
    middlewares.use(demoAudio());
  },
});
