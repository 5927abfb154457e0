import { click, render, settled } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { module, test } from 'qunit';
import { namesIn, record, setupFake, stereoService } from '../helpers';

const EVENTS = ['availability-changed', 'connecting', 'connected', 'disconnected'].map(
  (name) => `audio-cast-${name}`,
);
const TEMPLATE = hbs`<button type="button" {{cast-button}}>{{casting-available}} {{is-casting}}</button>`;

/** Each stands in for a browser's interface, with a receiver behind it. */
const INTERFACES = {
  'Remote Playback'(element) {
    const remote = (element.remote = new EventTarget());
    let onAvailability;
    remote.watchAvailability = async (callback) => void (onAvailability = callback);
    remote.cancelWatchAvailability = async () => {};
    remote.prompt = async () =>
      ['connecting', 'connect'].forEach((name) => remote.dispatchEvent(new Event(name)));
    return {
      appear: () => onAvailability(true),
      leave: () => remote.dispatchEvent(new Event('disconnect')),
      events: EVENTS,
    };
  },
  AirPlay(element) {
    const change = (isWireless) => {
      element.webkitCurrentPlaybackTargetIsWireless = isWireless;
      element.dispatchEvent(new Event('webkitcurrentplaybacktargetiswirelesschanged'));
    };
    element.webkitShowPlaybackTargetPicker = () => change(true);
    const appear = () =>
      element.dispatchEvent(
        Object.assign(new Event('webkitplaybacktargetavailabilitychanged'), {
          availability: 'available',
        }),
      );
    return { appear, leave: () => change(false), events: EVENTS.toSpliced(1, 1) };
  },
};

module('Rendering | casting', function (hooks) {
  setupFake(hooks);

  test.each(
    'cast-button, casting-available and is-casting follow',
    INTERFACES,
    async function (assert, install) {
      const stereo = stereoService();
      const log = record(stereo, ...EVENTS);
      const { sound } = await stereo.load('/good/9000/a.mp3');
      const { appear, leave, events } = install(sound.audioElement);
      await stereo.play(sound);
      await render(TEMPLATE);
      assert.dom('button').isDisabled().hasText('false false');
      appear();
      await settled();
      await click('button');
      assert.dom('button').hasClass('casting').hasText('true true');
      leave();
      await settled();
      assert.dom('button').doesNotHaveClass('casting');
      assert.deepEqual(namesIn(log), events);
      assert.strictEqual(log.at(-1).sound, sound);
    },
  );
});
