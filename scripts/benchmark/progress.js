import { stereo, timed } from './kit.js';

const FILES = 5000;

/** The write comes in a microtask, which is queued before this function's own `await`. */
async function setAll(updatedAt) {
  for (let n = 0; n < FILES; n++) {
    const progress = { position: 1000 * (n + 1), duration: 7_200_000, updatedAt };
    stereo.setProgress(`https://example.com/shows/${n % 50}/episodes/${n}.mp3`, progress);
  }
  await Promise.resolve();
}

export default {
  'setProgress for 5,000 files, with the write': {
    config: { rememberPositions: true },
    isOnDisk: true,
    async run() {
      const first = await timed(() => setAll(Date.now()));
      const again = await timed(() => setAll(Date.now() + 1));
      const { places } = JSON.parse(localStorage.getItem('ember-stereo:positions'));
      localStorage.clear();
      if (places.length !== FILES) throw new Error(`${places.length} places were written`);
      return `${first.toFixed(0)} ms; over 5,000 stored places ${again.toFixed(0)} ms`;
    },
  },
};
