import { settled } from '@ember/test-helpers';
import { environment, useEnvironment } from 'ember-stereo/-private/engine/environment';
import { advanceClock, dropStream, restoreStream } from 'ember-stereo/test-support/stereo-setup';
import fc from 'fast-check';
import { test } from 'qunit';
import { absolute, eachApi, setupFake, stereoService } from '../helpers';
import { next, setupCastSdk, startCast } from '../helpers/casting';
import { until } from '../helpers/ears';
import { maybeFlip, optionsWith } from '../helpers/model';

const LENGTH = 60_000;
const FILES = [0, 1, 2, 3].map((n) => absolute(`/good/${LENGTH}/${n}.mp3`));
const STATION = absolute('/good/stream/live.aac');
const ALL = [...FILES, STATION];
const DEVICE_VOLUME = 0.3;
const CROSSFADE = 3000;

/** A listener who uses every feature. `intent` is what they can count on: a sound, silence, or neither. */
class Listener {
  intent = 'silence';
  /** What they last asked for was an item of the queue. */
  isQueued = false;
  /** Milliseconds of listening so far. */
  elapsed = 0;

  constructor(stereo, tv, optionsOf) {
    Object.assign(this, { stereo, tv, optionsOf, queue: stereo.queue });
  }

  get audible() {
    return this.stereo.loadedSounds.find(({ isPlaying }) => isPlaying);
  }

  get isOnFile() {
    return !!this.stereo.currentSound && !this.stereo.isStream;
  }

  async start(playing, isQueued) {
    const { sound } = await playing;
    if (sound) Object.assign(this, { intent: 'sound', isQueued });
  }

  play(url, more) {
    return this.start(this.stereo.play(url, { ...this.optionsOf(url), ...more }), false);
  }

  ACTIONS = {
    jump: (n) => this.start(this.queue.play(n % this.queue.items.length), true),
    next: () => this.start(this.queue.next(), true),
    previous: () => this.start(this.queue.previous(), true),
    play: (n) => this.play(ALL[n % ALL.length]),
    preview: (n) => this.stereo.isCasting || this.play(FILES[n % 4], { preview: true }),
    pause: () => {
      this.intent = 'silence';
      this.stereo.pause();
      this.audible?.pause();
    },
    resume: () => this.audible ?? this.start(this.stereo.selection.play(), false),
    move: (n) => this.queue.move(n % 5, (n * 3) % 5),
    nearEnd: () => this.isOnFile && (this.stereo.position = LENGTH - 2500),
    speed: (n) => (this.stereo.playbackSpeed = [0.5, 1, 2][n % 3]),
    crossfade: (n) => (this.queue.crossfade = n % 3 ? CROSSFADE : 0),
    mute: () => this.stereo.toggleMute(),
    fade: (n) => this.stereo.fade([40, 100][n % 2], 0),
    sleep: (n) => this.stereo.sleepAfter([1500, 8000, 'sound'][n % 3]),
    listen: async () => {
      const { stereo } = this;
      const mayStop = stereo.sleepsIn <= 1000 || this.audible?.position > LENGTH - 2001;
      if (this.intent === 'sound' && (mayStop || stereo.isCasting)) this.intent = undefined;
      this.elapsed += 1000;
      await advanceClock(1000);
    },
    outage: async () => {
      if (this.audible?.url !== STATION || this.stereo.isCasting) return;
      await dropStream();
      await restoreStream();
    },
    cast: async () => {
      if (this.audible && this.audible !== this.stereo.currentSound) return;
      if (!this.stereo.isCasting) return startCast(this.stereo);
      await Promise.all([next(this.stereo, 'audio-cast-disconnected'), this.stereo.stopCasting()]);
    },
  };

  /** The place and position of each file that is silent, which nothing but playing it may change. */
  silentFiles() {
    const isSilent = (sound) => sound !== this.stereo.currentSound && sound?.audioElement?.paused;
    return FILES.map((url) => {
      const sound = this.stereo.findLoadedSound(url);
      return isSilent(sound) && [sound.position, this.stereo.progressOf(url)?.position].join();
    });
  }

  /** What is wrong with the present moment, if anything. */
  get complaint() {
    const { stereo, queue, tv, audible, intent } = this;
    const here = stereo.loadedSounds.flatMap((sound) =>
      sound.audioElement && !sound.audioElement.paused ? [sound] : [],
    );
    const count = here.length + (tv.state === 'PLAYING');
    const isFading = count === 2 && !stereo.isCasting && stereo.position >= LENGTH - 2 * CROSSFADE;
    if (tv.element.volume > DEVICE_VOLUME) return 'the receiver is louder than it was';
    if (count !== Number(!!audible) && !(isFading && audible)) return `${count} things sound`;
    if (intent === (audible ? 'silence' : 'sound')) return `the intent was for ${intent}`;
    if (stereo.isLoading || stereo.isReconnecting) return 'it has not settled';
    if (!audible) return undefined;

    const element = stereo.isCasting ? tv.element : audible.audioElement;
    const speed = audible.url === STATION ? 1 : audible.playbackSpeed;
    const isDimmed = isFading || stereo.isCasting || stereo.sleepsIn < 5000;
    if (element?.playbackRate !== speed)
      return `it plays at ${element?.playbackRate}, not ${speed}`;
    if (!isDimmed && element.volume !== stereo.volume / 100)
      return `its level is ${element.volume}`;
    if (stereo.sleepsIn === 0) return 'it sounds after the sleep timer ran out';
    if (this.isQueued && queue.current.identifier !== audible.url) return 'the index is elsewhere';
    return undefined;
  }
}

const WEIGHTED = ['listen', 'listen', 'listen', 'nearEnd', 'nearEnd', 'resume', 'next'];

eachApi('Unit | model of features together', function (hooks, api) {
  setupFake(hooks);
  setupCastSdk(hooks);

  // During a cast the sleep timer reads this clock, which must not run on while the machine is busy.
  let restoreClock;
  hooks.beforeEach(function () {
    const start = environment.now();
    restoreClock = useEnvironment({ now: () => start + (this.listener?.elapsed ?? 0) });
  });
  hooks.afterEach(() => restoreClock());

  test.each(
    'what sounds agrees with what is shown, and what is silent stays as it was, with seed',
    api === 5
      ? [1, 2, 3, 4, 5, 11, 12, 13, 14, 21, 22, 23]
      : [6, 7, 8, 9, 10, 15, 16, 17, 18, 24, 25, 26],
    async function (assert, seed) {
      // From seed 11 on, the queue is Up Next, and each URL is a name with ever new addresses.
      const stereo = stereoService({ rememberPositions: seed % 2 === 0, upNext: seed > 10 });
      let answers = 0;
      if (seed > 10) stereo.resolveAudio = async (name) => ({ url: `${name}?secret=${++answers}` });
      // From seed 21 on, two files are books, and the speech switches go on and off.
      const hasBooks = seed > 20;
      const optionsOf = optionsWith(hasBooks ? FILES.slice(0, 2) : [], LENGTH);
      const listener = (this.listener = new Listener(stereo, this.tv, optionsOf));
      const names = fc.constantFrom(...Object.keys(listener.ACTIONS), ...WEIGHTED);
      const steps = fc.sample(fc.tuple(names, fc.nat(59)), { seed, numRuns: 50, unbiased: true });
      this.tv.element.volume = DEVICE_VOLUME;
      for (const url of ALL) stereo.queue.add(url, optionsOf(url));

      const done = [];
      for (const [name, n] of [['crossfade', seed], ['jump', 0], ...steps]) {
        const before = listener.silentFiles();
        done.push(`${name} ${n}`);
        if (hasBooks) maybeFlip(stereo, n);
        await listener.ACTIONS[name](n);
        await settled();
        await until(() => !listener.complaint).catch(() => {});
        const after = listener.silentFiles();
        const moved = FILES.find((_, at) => before[at] && after[at] && before[at] !== after[at]);
        const complaint = listener.complaint ?? (moved && `${moved} has moved`);
        assert.strictEqual(complaint, undefined, done.join(', '));
        if (complaint) break;
      }
    },
  );
});
