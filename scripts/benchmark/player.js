import {
  anotherApp,
  archive,
  kitOf,
  medians,
  ratio,
  serve,
  shareOfThread,
  stereo,
  timed,
  until,
  wait,
} from './kit.js';

const CUES = 10_000;
/** The host answers this late, as one across a network would. */
const delay = 40;
/** From the pointer's reaching a player to its click. */
const APPROACH = 400;

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** A cue every two seconds, each of which must be scrolled to in its turn. */
function transcript() {
  const clock = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 23);
  const cue = (_, n) =>
    `${clock(2 * n)} --> ${clock(2 * n + 2)}\n<v Voice ${n % 2}>This is what was said in line ${n}.`;
  return serve('words.vtt', {
    text: ['WEBVTT', ...Array.from({ length: CUES }, cue)].join('\n\n'),
  });
}

/** Another copy of the app, which has yet to fetch or run hls.js. */
async function newApp() {
  document.querySelector('iframe')?.remove();
  const frame = await anotherApp();
  const kit = await kitOf(frame);
  // A first sound of any kind also opens the audio output.
  await kit.stereo.play(await serve('a.mp3', { seconds: 5 }));
  await kit.heard();
  kit.stereo.stop();
  return { ...kit, page: frame.contentDocument };
}

async function hlsStart(app, isApproached) {
  await app.archive.render('player', { url: await serve('index.m3u8', { hls: 30, delay }) });
  const player = await until(() => app.page.querySelector('[data-state="idle"]'));
  if (isApproached) player.dispatchEvent(new PointerEvent('pointerenter'));
  await wait(APPROACH);
  const ms = await timed(() => (player.querySelector('.stereo-play').click(), app.heard()));
  app.stereo.stop();
  return ms;
}

export default {
  async 'Main thread used, following 10,000 cues'() {
    await archive.render('player', {
      url: await serve('a.mp3', { seconds: 1200 }),
      transcript: await transcript(),
    });
    (await until(() => document.querySelector('.stereo-play'))).click();
    const shown = await timed(async () => {
      await until(() => document.querySelector('.stereo-cues [aria-current]'), 60_000);
      await painted();
    });
    stereo.position = 1_000_000;
    await wait(2500);

    let changes = 0;
    let most = 0;
    new MutationObserver((records) => {
      most = Math.max(most, new Set(records.map(({ target }) => target)).size);
    }).observe(document.querySelector('.stereo-cues'), {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
    stereo.on('audio-cue-changed', () => changes++);
    const share = await shareOfThread(10_000);
    return `${share}; at most ${most} rows written in each of ${changes} changes; shown in ${shown.toFixed(0)} ms`;
  },

  async "A player's first HLS play, against a later one"() {
    let app;
    const { first, later, cold } = await medians(7, {
      first: async () => hlsStart((app = await newApp()), true),
      later: () => hlsStart(app, true),
      cold: async () => hlsStart((app = await newApp()), false),
    });
    return `${ratio(first, later)}; with no prewarming ${ratio(cold, later)}`;
  },
};
