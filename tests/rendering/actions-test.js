import { click, fillIn, render } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { advanceClock, blockAutoplay } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, record, setupFake, stereoService } from '../helpers';
import { failsEmberAssert } from '../helpers/ember-assert';

eachApi('Rendering | actions', function (hooks) {
  setupFake(hooks);

  hooks.beforeEach(function () {
    this.url = '/good/60000/a.mp3';
    this.actions = {};
    this.keep = (name, action) => void (this.actions[name] = action);
  });

  test('play-sound, pause-sound and stop-sound', async function (assert) {
    const stereo = stereoService();
    await render(hbs`
      <button id="play" type="button" {{on "click" (play-sound this.url position=2000 metadata=(hash title="A"))}}>Play</button>
      <button id="pause" type="button" {{on "click" (pause-sound this.url)}}>Pause</button>
      <button id="stop" type="button" {{on "click" (stop-sound this.url)}}>Stop</button>`);
    assert.strictEqual(stereo.loadedSounds.length, 0, 'rendering loads nothing');
    await click('#play');
    assert.deepEqual(
      [stereo.isPlaying, stereo.position, stereo.currentMetadata],
      [true, 2000, { title: 'A' }],
    );
    await click('#pause');
    assert.deepEqual([stereo.isPlaying, stereo.position], [false, 2000]);
    await click('#stop');
    assert.strictEqual(stereo.position, 0);
  });

  test('every option of play is passed on', async function (assert) {
    const log = record(stereoService(), 'new-load-request');
    const options = {
      castStartTime: 1,
      castUrl: '/far.mp3',
      chapters: [],
      duration: 2000,
      live: false,
      preview: true,
      seekable: false,
      startPosition: 3,
      streamPauseGraceMs: 4,
      timeShift: 5,
      transcript: [],
    };
    Object.assign(this, options);
    await render(hbs`
      <button type="button" {{on "click" (play-sound this.url castStartTime=this.castStartTime castUrl=this.castUrl chapters=this.chapters duration=this.duration live=this.live preview=this.preview seekable=this.seekable startPosition=this.startPosition streamPauseGraceMs=this.streamPauseGraceMs timeShift=this.timeShift transcript=this.transcript xhr=undefined load=false)}}>Play</button>`);
    await click('button');
    assert.deepEqual({ ...log[0].options }, { ...options, metadata: {}, silenceErrors: true });
  });

  test('duration= is an option only where it means nothing else', async function (assert) {
    await render(hbs`
      {{sound-is-loaded "/good/1000/option.mp3" duration=7 load=true}}
      {{sound-duration "/good/1000/a.mp3" duration=7 load=true}}
      {{sound-position "/good/1000/b.mp3" duration=7 load=true}}
      <p {{sound-position-progress "/good/1000/c.mp3" duration=7 load=true}}></p>
      <p {{sound-position-slider "/good/1000/d.mp3" duration=7 load=true}}></p>`);
    assert.deepEqual(
      ['option', 'a', 'b', 'c', 'd'].map(
        (name) => stereoService().findSound(`/good/1000/${name}.mp3`).duration,
      ),
      [7, 1000, 1000, 1000, 1000],
    );
  });

  test('toggle-play-sound starts at its position once, pauses and resumes', async function (assert) {
    const stereo = stereoService();
    await render(
      hbs`<button type="button" {{on "click" (toggle-play-sound this.url position=2000)}}>Go</button>`,
    );
    await click('button');
    await advanceClock(1000);
    await click('button');
    assert.false(stereo.isPlaying);
    await click('button');
    assert.deepEqual([stereo.isPlaying, stereo.position], [true, 3000]);
  });

  test('a second toggle while loading cancels the play', async function (assert) {
    await render(hbs`{{this.keep "toggle" (toggle-play-sound this.url)}}`);
    const [first] = await Promise.all([this.actions.toggle(), this.actions.toggle()]);
    assert.deepEqual([first.cancelled, stereoService().isLoading], [true, false]);
  });

  test('the click that unblocks a sound does not also pause it', async function (assert) {
    await render(
      hbs`<button type="button" {{on "click" (toggle-play-sound this.url)}}>{{sound-is-blocked this.url}}</button>`,
    );
    blockAutoplay();
    stereoService().play(this.url);
    await advanceClock(0);
    assert.dom('button').hasText('true');
    await click('button');
    assert.dom('button').hasText('false');
    assert.true(stereoService().isPlaying);
  });

  test('with nothing loaded they return false, and load-sound gives the Sound', async function (assert) {
    await render(hbs`
      {{this.keep "pause" (pause-sound this.url)}} {{this.keep "stop" (stop-sound this.url)}}
      {{this.keep "seek" (seek-sound this.url position=1)}} {{this.keep "back" (rewind-sound this.url)}}
      {{this.keep "ahead" (fastforward-sound this.url)}} {{this.keep "load" (load-sound this.url)}}
      {{this.keep "nothing" (play-sound undefined)}}`);
    const { load, nothing, ...others } = this.actions;
    assert.deepEqual(
      Object.values(others).map((action) => action()),
      Array(5).fill(false),
    );
    assert.strictEqual((await load()).duration, 60_000);
    assert.matches((await nothing()).error, /no URL/);
  });

  test('fastforward-sound and rewind-sound', async function (assert) {
    await render(
      hbs`{{this.keep "ahead" (fastforward-sound this.url load=true)}}{{this.keep "back" (rewind-sound this.url increment=4000)}}`,
    );
    this.actions.ahead();
    this.actions.back();
    assert.strictEqual(stereoService().findSound(this.url).position, 11_000);
  });

  test('seek-sound takes a percentage, seconds, milliseconds or a range', async function (assert) {
    await render(hbs`
      {{this.keep "any" (seek-sound this.url position=5000 load=true)}}
      {{this.keep "seconds" (seek-sound this.url unit="seconds")}}
      <input type="range" aria-label="Seek" {{on "change" (seek-sound this.url position=1 unit="seconds")}} />`);
    const { any, seconds } = this.actions;
    assert.deepEqual(
      [any(), any(50), any('101'), any(new Event('click')), seconds(7), seconds()],
      [5000, 30_000, 101, 5000, 7000, 7000],
    );
    await fillIn('input', '25');
    assert.strictEqual(stereoService().findSound(this.url).position, 15_000);
  });

  test('toggle-stereo-mute and stereo-volume', async function (assert) {
    stereoService({ initialVolume: 30 });
    await render(
      hbs`<button type="button" {{on "click" (toggle-stereo-mute)}}>{{stereo-volume}}</button>`,
    );
    await click('button');
    assert.dom('button').hasText('0');
    await click('button');
    assert.dom('button').hasText('30');
  });

  test('play-effect', async function (assert) {
    const effects = this.owner.lookup('service:stereo-effects');
    await effects.register('ding', '/good/500/ding.mp3');
    await render(hbs`<button type="button" {{on "click" (play-effect "ding")}}>Ding</button>`);
    await click('button');
    assert.true(effects.isPlaying('ding'));
    await advanceClock(500);
    assert.false(effects.isPlaying('ding'));
  });

  test('an unknown unit is an assertion that lists the valid ones', async function (assert) {
    await failsEmberAssert(
      assert,
      () => render(hbs`{{seek-sound this.url unit="bars"}}`),
      /unit "bars".*percentage, seconds/,
    );
  });
});
