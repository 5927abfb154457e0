import { click, fillIn, find, render, settled, triggerEvent } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';
import Manual from '../helpers/manual-connection';
import { reload } from '../helpers/reload';
import { drive, hasTouch, isWebKit, realClick } from '../helpers/runner';

function sized(selector) {
  const element = find(selector);
  Object.assign(element.style, {
    display: 'block',
    width: '400px',
    height: '30px',
    margin: '40px',
  });
  const { x, y } = element.getBoundingClientRect();
  return { element, at: (fraction) => [x + 400 * fraction, y + 15] };
}

eachApi('Rendering | sliders', function (hooks) {
  setupFake(hooks);

  hooks.beforeEach(function () {
    this.url = '/good/100000/a.mp3';
    this.changes = [];
    this.changed = (value) => this.changes.push(value);
  });

  const PLAIN = hbs`<div id="slider" {{sound-position-slider this.url onChangePosition=this.changed}}></div>`;

  test('sound-position-progress', async function (assert) {
    await render(
      hbs`<p {{sound-position-progress this.url}}></p><i {{sound-position-progress null position=1 duration=8}}></i>`,
    );
    await stereoService().play(this.url);
    await advanceClock(25_000);
    assert.deepEqual(
      [find('p').style.width, find('p').style.pointerEvents, find('i').style.width],
      ['25%', 'none', '12.5%'],
    );
    assert.dom('p').hasAttribute('data-sound-position-progress');
  });

  test('a range is disabled until the sound can seek, then follows and seeks it', async function (assert) {
    await render(
      hbs`<input type="range" aria-label="Seek" {{sound-position-slider this.url onChangePosition=this.changed}} />`,
    );
    assert
      .dom('input')
      .isDisabled()
      .hasAttribute('data-sound-position-slider')
      .hasAttribute('max', '100');
    await stereoService().play(this.url);
    await advanceClock(12_500);
    assert.dom('input').isEnabled().hasValue('12.5').hasAria('valuetext', '00:12 of 01:40');
    await fillIn('input', '40');
    assert.deepEqual([stereoService().position, this.changes], [40_000, [40_000]]);
    this.set('url', '/good/stream/live.aac');
    await stereoService().play(this.url);
    await settled();
    assert.dom('input').isDisabled();
  });

  test('playback does not move a thumb that is being dragged', async function (assert) {
    await stereoService().play(this.url);
    await render(hbs`<input type="range" aria-label="Seek" {{sound-position-slider this.url}} />`);
    const { at } = sized('input');
    await drive('mouse', 'move', ...at(0.1));
    await drive('mouse', 'down');
    await drive('mouse', 'move', ...at(0.5));
    await advanceClock(3000);
    assert.near(find('input').valueAsNumber, 50, 1);
    await drive('mouse', 'up');
    assert.near(stereoService().position, 50_000, 1000);
  });

  test('a plain element takes a click once, and a drag with the main button alone', async function (assert) {
    await stereoService().play(this.url);
    await render(PLAIN);
    const { element, at } = sized('#slider');
    await realClick(element, 0.25);
    // WebKit's driver sends a middle click as a main one.
    if (isWebKit) await triggerEvent(element, 'mousedown', { button: 1, clientX: at(0.9)[0] });
    else await drive('mouse', 'click', ...at(0.9), { button: 'middle' });
    assert.deepEqual(this.changes, [25_000]);
    await drive('mouse', 'down');
    await drive('mouse', 'move', ...at(0.6));
    assert.strictEqual(stereoService().position, 60_000);
    await drive('mouse', 'move', ...at(1.2));
    await drive('mouse', 'move', ...at(0.5));
    await drive('mouse', 'up');
    await drive('mouse', 'move', ...at(0.1));
    assert.deepEqual([stereoService().position, stereoService().isPlaying], [50_000, true]);
  });

  test.if('a plain element takes a drag by touch', hasTouch, async function (assert) {
    await stereoService().play(this.url);
    await render(PLAIN);
    const { at } = sized('#slider');
    await drive('touch', 'touchStart', ...at(0.1));
    await drive('touch', 'touchMove', ...at(0.4));
    await drive('touch', 'touchMove', ...at(0.75));
    await drive('touch', 'touchEnd');
    assert.strictEqual(stereoService().position, 75_000);
  });

  for (const [kind, template] of Object.entries({
    'a plain element': PLAIN,
    'a range': hbs`<input id="slider" type="range" {{sound-position-slider this.url onChangePosition=this.changed}} />`,
    'a range for the volume': hbs`<input id="slider" type="range" {{stereo-volume onChangeVolume=this.changed}} />`,
  })) {
    test.if(`a finger that scrolls over ${kind} moves nothing`, hasTouch, async function (assert) {
      await stereoService().play(this.url);
      await render(template);
      const { element, at } = sized('#slider');
      const [[x, y], shown] = [at(0.5), element.value];
      await drive('touch', 'touchStart', x, y);
      for (const step of [1, 2, 5, 20]) await drive('touch', 'touchMove', x + step, y + 6 * step);
      await drive('touch', 'touchEnd');
      // While the page scrolls, the browser delivers touch events late.
      await until(() => element.value === shown);
      assert.deepEqual([...this.changes], []);

      await drive('touch', 'touchStart', x, y);
      for (const fraction of [0.4, 0.3]) await drive('touch', 'touchMove', ...at(fraction));
      await drive('touch', 'touchEnd');
      const whole = element.matches('[data-stereo-volume]') ? 100 : 100_000;
      await until(() => Math.abs(this.changes.at(-1) / whole - 0.3) < 0.02);
    });
  }

  test('a plain element follows the WAI-ARIA slider pattern', async function (assert) {
    await stereoService().play(this.url);
    await render(PLAIN);
    assert
      .dom('#slider')
      .hasAttribute('role', 'slider')
      .hasAttribute('tabindex', '0')
      .hasAria('label', 'Position');
    find('#slider').focus();
    for (const key of ['ArrowRight', 'PageUp', 'ArrowDown', 'a', 'Home', 'ArrowUp'])
      await drive('press', key);
    assert.dom('#slider').hasAria('valuenow', '5').hasAria('valuetext', '00:05 of 01:40');
    await drive('press', 'End');
    assert.deepEqual(this.changes, [5000, 35_000, 30_000, 0, 5000, 100_000]);
  });

  test('every change of position reaches them, however small', async function (assert) {
    const stereo = stereoService();
    this.url = '/good/10000000/book.mp3';
    await render(hbs`
      <p {{sound-position-progress this.url}}></p><i>{{sound-position this.url format="time"}}</i>
      <input type="range" aria-label="Seek" {{sound-position-slider this.url}} />`);
    const shows = async (ms, time, change) => {
      await change();
      await settled();
      const percents = [parseFloat(find('p').style.width), find('input').valueAsNumber];
      assert.deepEqual(
        percents.map((percent) => Math.round(percent * 100_000)),
        [ms, ms],
        `${change}`,
      );
      assert.dom('i').hasText(time);
    };
    await shows(2000, '00:02', () => stereo.play(this.url, { position: 2000 }));
    await shows(7000, '00:07', () => stereo.fastForward(5000));
    await shows(6800, '00:06', () => stereo.rewind(200));
    await shows(7100, '00:07', () => advanceClock(300).then(() => stereo.pause()));
    await shows(7200, '00:07', () => stereo.currentSound.seek(7200));
    await shows(7200, '00:07', () => stereo.currentSound.swap('Howler'));
    await shows(9000, '00:09', () => (stereo.position = 9000));
    await shows(0, '00:00', () => stereo.fastForward(20_000_000));
    await shows(3000, '00:03', () => stereo.play(this.url, { position: 3000 }));
    await shows(0, '00:00', () => stereo.stop());
    await shows(9_999_000, '2:46:39', () => stereo.play(this.url, { position: 9_999_000 }));
    await shows(0, '00:00', () => advanceClock(2000));
    await shows(4000, '00:04', () => (stereo.position = 4000));
    await shows(0, '00:00', () => stereo.removeSound(this.url));
  });

  test('on live audio, they and the percentages cover its window', async function (assert) {
    class Windowed extends Manual {
      get _measuredSeekable() {
        return true;
      }

      get seekableRange() {
        return [60_000, 100_000];
      }
    }
    const { sound } = await stereoService().play('/live.mp3', {
      useConnections: [Windowed],
      position: 70_000,
    });
    await render(hbs`
      <p {{sound-position-progress "/live.mp3"}}>{{sound-position "/live.mp3" format="percent"}}</p>
      <button type="button" {{on "click" (seek-sound "/live.mp3" position=50)}}>Half</button>
      <input type="range" aria-label="Seek" {{sound-position-slider "/live.mp3" onChangePosition=this.changed}} />`);
    assert.dom('input').isEnabled().hasValue('25').hasAria('valuetext', '00:10 of 00:40');
    assert.deepEqual([find('p').style.width, find('p').textContent], ['25%', '25']);
    await fillIn('input', '75');
    assert.deepEqual([sound.position, this.changes], [90_000, [90_000]]);
    await click('button');
    assert.strictEqual(sound.position, 80_000);
  });

  test('valueText= says the position in its own words', async function (assert) {
    this.describe = (position, duration) => `${position} von ${duration}`;
    await render(
      hbs`<div id="slider" {{sound-position-slider this.url valueText=this.describe}}></div>`,
    );
    await stereoService().play(this.url);
    await advanceClock(2000);
    assert.dom('#slider').hasAria('valuetext', '2000 von 100000');
  });

  test('triggers= replaces the events, and it works without a sound', async function (assert) {
    await render(
      hbs`<div id="slider" aria-label="Mine" {{sound-position-slider null duration=1001 triggers="dblclick" onChangePosition=this.changed}}></div>`,
    );
    const { at } = sized('#slider');
    await triggerEvent('#slider', 'click', { clientX: at(0.1)[0] });
    await triggerEvent('#slider', 'dblclick', { clientX: at(0.25)[0] });
    assert.deepEqual(this.changes, [250]);
    assert.dom('#slider').hasAria('label', 'Mine');
  });

  test('stereo-volume, on a range and on a plain element', async function (assert) {
    await render(
      hbs`<div id="slider" {{stereo-volume onChangeVolume=this.changed}}></div><input type="range" aria-label="Volume" {{stereo-volume}} />`,
    );
    await realClick(sized('#slider').element, 0.3);
    await drive('press', 'ArrowRight');
    assert.dom('input').hasValue('35');
    await fillIn('input', '80');
    assert.deepEqual([stereoService().volume, this.changes], [80, [30, 35]]);
    assert.dom('#slider').hasAria('valuetext', '80%');
  });

  for (const [kind, template] of Object.entries({
    'a range': hbs`<input id="slider" type="range" {{stereo-volume}} />`,
    'a plain element': hbs`<div id="slider" {{stereo-volume}}></div>`,
  })) {
    const PATH = [0.6, 0.3, 0.1, 0.03, -0.05];
    const SLIDES = {
      async 'the mouse'({ at }) {
        await drive('mouse', 'move', ...at(0.8));
        await drive('mouse', 'down');
        for (const fraction of PATH) await drive('mouse', 'move', ...at(fraction));
        await drive('mouse', 'up');
      },
      async 'a finger'({ at }) {
        await drive('touch', 'touchStart', ...at(0.8));
        for (const fraction of PATH) await drive('touch', 'touchMove', ...at(fraction));
        await drive('touch', 'touchEnd');
      },
      async 'a key that is held down'({ element }) {
        for (let n = 0; n < 20; n++) {
          await triggerEvent(element, 'keydown', { key: 'ArrowLeft', repeat: n > 0 });
          // A range moves by itself only at a real key.
          element.stepDown?.(5);
          await triggerEvent(element, 'input');
        }
        await triggerEvent(element, 'keyup');
      },
    };
    for (const [means, slide] of Object.entries(SLIDES)) {
      const name = `after ${means} slides ${kind} to 0, unmuting goes back to the level before`;
      test.if(name, hasTouch || means !== 'a finger', async function (assert) {
        const first = stereoService({ initialVolume: 80, rememberSession: true });
        await render(template);
        const slider = sized('#slider');
        for (const level of [80, 70]) {
          first.volume = level;
          await settled();
          await slide(slider);
          await until(() => first.isMuted);
          first.toggleMute();
          assert.strictEqual(first.volume, level);
        }
        await settled();
        await slide(slider);
        await until(() => first.isMuted);
        const stereo = await reload(first);
        stereo.toggleMute();
        assert.strictEqual(stereo.volume, 70, 'and after a reload');
        stereo.destroy();
      });
    }
  }
});
