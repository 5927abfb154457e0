import {
  archive,
  elements,
  heard,
  medians,
  ratio,
  serve,
  shareOfThread,
  stereo,
  timed,
  until,
  wait,
} from './kit.js';

const ROUNDS = 31;
/** The host answers this late, as one across a network would. */
const delay = 40;

const file = () => serve('a.mp3', { seconds: 120, delay });
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const rows = (count, name) => Array.from({ length: count }, (_, n) => `/${name}/${n}.mp3`);

/** Each starts a URL, and gives what seeks it and what lets go of it. */
const PLAYERS = {
  bare(url) {
    const element = Object.assign(document.createElement('audio'), { src: url });
    element.play();
    const stop = () => {
      element.removeAttribute('src');
      element.load();
    };
    return { seek: (seconds) => (element.currentTime = seconds), stop };
  },
  howler(url) {
    const howl = new window.Howl({ src: [url], html5: true });
    const id = howl.play();
    elements.add(howl._sounds[0]._node);
    return { seek: (seconds) => howl.seek(seconds, id), stop: () => howl.unload() };
  },
  ours(url) {
    stereo.play(url);
    return { seek: (seconds) => (stereo.position = seconds * 1000), stop: () => stereo.stop() };
  },
};

async function startOf(name, url) {
  let player;
  const ms = await timed(() => ((player = PLAYERS[name](url)), heard()));
  player.stop();
  await wait(100);
  return ms;
}

async function versus(measure) {
  await new Promise((onload) =>
    document.head.append(
      Object.assign(document.createElement('script'), { src: '/howler.js', onload }),
    ),
  );
  const against = (rounds, name) =>
    medians(rounds, { bare: () => measure('bare'), other: () => measure(name) });
  const [ours, howler] = [await against(ROUNDS, 'ours'), await against(3, 'howler')];
  return `${ratio(ours.other, ours.bare)}; howler ${ratio(howler.other, howler.bare)}`;
}

async function show(urls) {
  archive.rows = urls;
  await until(() => document.querySelectorAll('p').length === urls.length, 60_000);
  await painted();
}

export default {
  'Play to first sound, file': () => versus(async (name) => startOf(name, await file())),

  'Play to first sound, live': () =>
    versus(async (name) => startOf(name, await serve('a.mp3', { live: 'mp3', delay }))),

  async 'A play by name'() {
    const addresses = new Map();
    stereo.resolveAudio = async (name) => addresses.get(name);
    const byName = (query) => async () => {
      const name = `episode:${addresses.size}`;
      addresses.set(name, { url: (await file()) + query });
      return startOf('ours', name);
    };
    const { url, plain, signed } = await medians(ROUNDS, {
      async url() {
        const { resolveAudio } = stereo;
        delete stereo.resolveAudio;
        const ms = await startOf('ours', await file());
        stereo.resolveAudio = resolveAudio;
        return ms;
      },
      plain: byName(''),
      signed: byName('?token=1'),
    });
    return `${ratio(plain, url)}; to a signed URL ${ratio(signed, url)}`;
  },

  async 'A preloaded sound'() {
    const { bare, ours } = await medians(ROUNDS, {
      bare: async () => startOf('bare', await file()),
      async ours() {
        const { sound } = await stereo.load(await file());
        await wait(100);
        return startOf('ours', sound.url);
      },
    });
    return ratio(ours, bare);
  },

  'Seek to sound': () =>
    versus(async (name) => {
      const player = PLAYERS[name](await serve('a.mp3', { seconds: 30 }));
      await heard();
      await wait(150);
      const ms = await timed(
        () => (player.seek(20), until(async () => (await heard()).currentTime > 20)),
      );
      player.stop();
      return ms;
    }),

  async 'Rendering 2,000 rows, against 200'() {
    const render = (count) => async (round) => {
      await show([]);
      await wait(300);
      return timed(() => show(rows(count, `${count}-${round}`)));
    };
    const { few, many } = await medians(11, { few: render(200), many: render(2000) });
    return ratio(many, few);
  },

  async 'A start beside 2,000 rows, against none'() {
    const beside = (count) => async () => {
      await show(rows(count, 'idle'));
      await wait(300);
      return startOf('ours', await file());
    };
    const { none, many } = await medians(11, { none: beside(0), many: beside(2000) });
    return ratio(many, none);
  },

  async 'Main thread used, playing beside 2,000 rows'() {
    const url = await serve('a.mp3', { seconds: 600 });
    await show([url, ...rows(2000, 'idle')]);
    archive.playerFor = url;
    await stereo.play(url);
    await wait(1000);
    return shareOfThread(5000);
  },
};
