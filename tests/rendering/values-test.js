import { render, settled } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { numericDuration } from 'ember-stereo/helpers/numeric-duration';
import { advanceClock, dropStream } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, record, setupFake, stereoService } from '../helpers';

const [A, B, LIVE, BAD] = [
  '/good/187000/a.mp3',
  '/good/20000/b.mp3',
  '/good/stream/live.aac',
  '/bad/%3Cb%3Eno/c.mp3',
];

eachApi('Rendering | conditions and values', function (hooks, api) {
  setupFake(hooks);

  const CONDITIONS = hbs`
    {{if (sound-is-loading this.id) "loading"}} {{if (sound-is-loaded this.id) "loaded"}}
    {{if (sound-is-playing this.id) "playing"}} {{if (sound-is-errored this.id) "errored"}}
    {{if (sound-is-seekable this.id) "seekable"}} {{if (sound-is-fastforwardable this.id) "ahead"}}
    {{if (sound-is-rewindable this.id) "back"}} {{if (sound-is-reconnecting this.id) "reconnecting"}}
    {{if (sound-is-blocked this.id) "blocked"}}`;

  test('the conditions follow a changed identifier, a list, a promise and a function', async function (assert) {
    const stereo = stereoService({ silenceErrors: true });
    await render(CONDITIONS);
    assert.dom().hasText('');
    await stereo.play([BAD, A]);
    // Under `api: 6` a look-up never calls a function.
    const functions = api === 5 ? [() => A] : [];
    for (const id of [
      A,
      [BAD, A],
      Promise.resolve({ mp3Url: A }),
      ...functions,
      stereo.currentSound,
    ]) {
      this.set('id', B);
      assert.dom().hasText('');
      this.set('id', id);
      await settled();
      assert.dom().hasText('loaded playing seekable ahead back');
    }
    this.set('id', BAD);
    // Under `api: 6` a list goes by its first URL, whichever of them plays.
    assert.dom().hasText(api === 5 ? 'errored' : 'loaded playing seekable ahead back');
    this.set('id', LIVE);
    await stereo.play(LIVE);
    await dropStream();
    assert
      .dom()
      .hasText(api === 5 ? 'loaded playing reconnecting' : 'loading loaded playing reconnecting');
  });

  test('a slow promise shows as loading, and a rejected one as errored', async function (assert) {
    let reject;
    this.id = new Promise((_, fail) => (reject = fail));
    await render(CONDITIONS);
    const playing = stereoService().play(this.id, { silenceErrors: true });
    await new Promise(requestAnimationFrame);
    assert.dom().hasText('loading');
    reject(new Error('no'));
    await playing;
    await settled();
    assert.dom().hasText('errored');
  });

  test('a row depends on its own sound alone', async function (assert) {
    this.rows = [A, B];
    this.note = (id, position) => void assert.step(`${id === A ? 'a' : 'b'} ${position}`);
    await render(hbs`{{#each this.rows as |id|}}{{this.note id (sound-position id)}}{{/each}}`);
    assert.verifySteps(['a undefined', 'b undefined']);
    const steps = new Set();
    assert.step = (step) => steps.add(step[0]);
    await stereoService().play(A);
    await advanceClock(1000);
    assert.deepEqual([...steps], ['a']);
  });

  test('load=true loads once, even what fails', async function (assert) {
    const log = record(stereoService(), 'new-load-request');
    this.id = BAD;
    await render(
      hbs`<p>{{sound-error-details this.id load=true}}</p><i>{{sound-error-details this.id connectionName="HLS"}} {{sound-is-errored this.id connectionName="Howler"}}</i>`,
    );
    assert.dom('p').hasText('<b>no');
    assert.dom('i').hasText('true');
    assert.strictEqual(log.length, 1);
  });

  test('find-sound waits for the load under api 5, and not under api 6', async function (assert) {
    this.id = A;
    await render(hbs`{{if (find-sound this.id) "found" "none"}} {{sound-is-loaded this.id}}`);
    assert.dom().hasText(api === 5 ? 'none false' : 'found false');
  });

  test('connectionName= takes a display name as well as a key', async function (assert) {
    this.id = BAD;
    await render(
      hbs`{{sound-error-details this.id connectionName="Native Audio" load=true}} {{sound-is-errored this.id connectionName="NativeAudio"}}`,
    );
    assert.dom().hasText('<b>no true');
  });

  test('sound-duration', async function (assert) {
    await render(
      hbs`{{sound-duration this.id}}|{{sound-duration this.id format="time"}}|{{sound-duration this.id duration=3723000 format="time"}}|{{sound-duration this.id defaultValue="?"}}`,
    );
    assert.dom().hasText('|--:--|1:02:03|?');
    await Promise.all([stereoService().load(A), stereoService().load(LIVE)]);
    this.set('id', A);
    assert.dom().hasText('187000|03:07|03:07|187000');
    this.set('id', LIVE);
    assert.dom().hasText('Infinity|∞|∞|Infinity');
  });

  test('sound-position', async function (assert) {
    this.id = B;
    await render(
      hbs`{{sound-position this.id}}|{{sound-position this.id format="time"}}|{{sound-position this.id format="percent"}}|{{sound-position this.id defaultValue="?"}}|{{sound-position null position=1 duration=4 format="percentage"}}`,
    );
    assert.dom().hasText('|00:00|0|?|25');
    await stereoService().play(B);
    await advanceClock(5000);
    assert.dom().hasText('5000|00:05|25|5000|25');
  });

  test('current-sound, find-sound, sound-metadata and sound-now-playing', async function (assert) {
    this.id = A;
    stereoService().metadataCache.store(A, { show: { name: '<i>Early</i>' } });
    await render(
      hbs`{{get (current-sound) "duration"}}|{{get (find-sound this.id) "connectionKey"}}|{{sound-metadata this.id key="show.name"}}|{{sound-now-playing this.id key="artist"}}`,
    );
    assert.dom().hasText('||<i>Early</i>|');
    const { sound } = await stereoService().play(A);
    sound.nowPlaying = { artist: '<u>Trio</u>' };
    await settled();
    assert.dom().hasText('187000|NativeAudio|<i>Early</i>|<u>Trio</u>');
  });

  test("the timestamps prefer the sound's own dates", async function (assert) {
    Object.assign(this, { id: B, at: new Date(100_000), ms: (date) => date?.getTime() });
    await render(
      hbs`{{this.ms (sound-start-timestamp this.id startsAt=this.at)}}|{{this.ms (sound-end-timestamp this.id startsAt=this.at)}}|{{this.ms (sound-end-timestamp null endsAt=this.at)}}|{{this.ms (sound-position-timestamp this.id startsAt=this.at)}}|{{this.ms (sound-position-timestamp null startsAt=this.at position=7)}}`,
    );
    assert.dom().hasText('100000||100000|100000|100007');
    const { sound } = await stereoService().play(B, { position: 500 });
    await settled();
    assert.dom().hasText('100000|120000|100000|100500|100007');
    Object.assign(sound, {
      startTime: new Date(1),
      endTime: new Date(3),
      currentTime: new Date(2),
    });
    await settled();
    assert.dom().hasText('1|3|100000|2|100007');
  });

  test('autoplay-allowed and stereo-volume-is-adjustable', async function (assert) {
    await render(hbs`{{autoplay-allowed}} {{stereo-volume-is-adjustable}}`);
    assert.dom().hasText('false true');
    Object.assign(stereoService(), { autoPlayAllowed: true, isMobileDevice: true });
    await settled();
    assert.dom().hasText('true false');
  });

  test('numeric-duration and json-stringify', async function (assert) {
    await render(
      hbs`<p>{{numeric-duration 61000}} {{json-stringify (hash a=1)}} [{{json-stringify null}}]</p><pre>{{json-stringify (array 1) true}}</pre>`,
    );
    assert.dom('p').hasText('01:01 {"a":1} []');
    assert.strictEqual(this.element.querySelector('pre').textContent, '[\n  1\n]');
    assert.strictEqual(numericDuration([3_600_000]), '1:00:00');
  });
});
