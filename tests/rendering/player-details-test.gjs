import { hash } from '@ember/helper';
import {
  clearRender,
  click,
  fillIn,
  find,
  findAll,
  focus,
  render,
  settled,
  triggerEvent,
} from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import StereoChapters from 'ember-stereo/components/stereo-chapters';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { reloadApp } from '../helpers/reload';
import { labelled, pressKey, setupNavigator, texts, violationsIn } from '../helpers/ui';

const FILE = '/good/600000/show.mp3';
const CHAPTERS = [
  { start: 0, title: 'One' },
  { start: 200_000, title: 'Two' },
];
const POSITION = labelled('Position');

const SENTENCE = 'We went down to the harbour.'.split(' ');
const segments = [...SENTENCE, ...SENTENCE].map((body, n) => ({
  body,
  startTime: n,
  speaker: n < SENTENCE.length ? 'Al' : 'Bo',
}));
segments.at(-1).endTime = segments.length;
const WORDS = `data:,${encodeURIComponent(JSON.stringify({ segments }))}`;

class Link {
  @tracked position = 45_000;
}

async function renderLink({ load }) {
  const link = new Link();
  await render(
    <template>
      <StereoPlayer
        @identifier={{FILE}}
        @chapters={{CHAPTERS}}
        @position={{link.position}}
        @load={{load}}
      />
    </template>,
  );
  return link;
}

eachApi('Rendering | StereoPlayer details', function (hooks) {
  setupFake(hooks);
  const replaceInNavigator = setupNavigator(hooks);

  test.each(
    'after a reload, a place that was reached from a link wins over it, with',
    ['rememberPositions', 'rememberSession'],
    async function (assert, setting) {
      const first = stereoService({ [setting]: true });
      await renderLink({});
      await click(labelled('Play'));
      await advanceClock(60_000);
      await clearRender();
      const stereo = await reloadApp(first);
      const link = await renderLink({});
      await click(labelled('Play'));
      assert.strictEqual(stereo.position, 105_000);
      link.position = 10_000;
      await settled();
      assert.strictEqual(stereo.position, 10_000, 'another link still moves it');
      stereo.destroy();
    },
  );

  test('a link to a time shows before the play, and moves nothing until then', async function (assert) {
    await renderLink({ load: true });
    assert.dom('.stereo-times').hasText('00:45 One 10:00');
    assert.dom(POSITION).hasValue('7.5');
    assert.strictEqual(stereoService().findSound(FILE).position, 0);
    await click(labelled('Play'));
    await advanceClock(1000);
    await click(labelled('Pause'));
    await click(labelled('Play'));
    assert.strictEqual(stereoService().position, 46_000, 'only the first play goes there');
  });

  test.each(
    'the clock, the chapter and the line agree on a link',
    {
      'inside the audio': [205_000, ['03:25 Two 10:00', '03:20 Two', '03:20 Later']],
      'past its end': [900_000, ['00:00 One 10:00', '00:00 One', '00:00 First']],
      'before its start': [-5000, ['00:00 One 10:00', '00:00 One', '00:00 First']],
    },
    async function (assert, [position, shown]) {
      const transcript = `data:,${encodeURIComponent('WEBVTT\n\n00:00.000 --> 00:09.000\nFirst\n\n03:20.000 --> 03:30.000\nLater')}`;
      await render(
        <template>
          <StereoPlayer
            @identifier={{FILE}}
            @chapters={{CHAPTERS}}
            @transcript={{transcript}}
            @position={{position}}
            @load={{true}}
          />
        </template>,
      );
      assert.deepEqual(texts('.stereo-times, [aria-current]'), shown);
      await click(labelled('Play'));
      assert.deepEqual(texts('.stereo-times, [aria-current]'), shown, 'and Play starts there');
    },
  );

  test('a new link past the end does not finish the file', async function (assert) {
    const link = await renderLink({});
    await click(labelled('Play'));
    link.position = 900_000;
    await settled();
    assert.deepEqual([stereoService().position, stereoService().isPlaying], [0, true]);
  });

  test('a player shows no lists until its sound is loaded or selected', async function (assert) {
    const stereo = stereoService({ upNext: true });
    await renderLink({});
    assert.dom('.stereo-panel').doesNotExist();
    stereo.queue.add(FILE);
    await settled();
    assert.deepEqual([texts('[aria-current]'), stereo.loadedUrls], [['00:00 One'], []]);
  });

  test.each(
    'what is chosen before the first play wins over the link',
    {
      seek: [() => fillIn(POSITION, 50), 300_000],
      start: [() => click('.stereo-chapters li:first-child button'), 0],
      chapter: [() => click('.stereo-chapters li:last-child button'), 200_000],
      skip: [() => click(labelled('Back 15 seconds')), 30_000],
    },
    async function (assert, [choose, position]) {
      await renderLink({ load: true });
      await choose();
      await click(labelled('Play'));
      assert.strictEqual(stereoService().position, position);
    },
  );

  test('a new link shows before a load, and seeks after one', async function (assert) {
    const link = await renderLink({ load: false });
    link.position = 60_000;
    await settled();
    assert.dom('.stereo-elapsed').hasText('01:00');
    await click(labelled('Play'));
    assert.strictEqual(stereoService().position, 60_000);
    link.position = 90_000;
    await settled();
    assert.strictEqual(stereoService().position, 90_000);
    link.position = undefined;
    await settled();
    assert.deepEqual([stereoService().position, stereoService().isPlaying], [90_000, true]);
  });

  test('the slider previews the time under the pointer or the thumb', async function (assert) {
    await renderLink({ load: true });
    const { left, width } = find(POSITION).getBoundingClientRect();
    await triggerEvent(POSITION, 'pointermove', { clientX: left + width });
    assert.deepEqual(texts('.stereo-preview > *'), ['10:00', 'Two']);
    await triggerEvent('.stereo-track', 'pointerleave');
    assert.dom('.stereo-preview').doesNotExist();
    await triggerEvent(POSITION, 'pointerdown');
    find(POSITION).value = 25;
    await triggerEvent(POSITION, 'input');
    assert.deepEqual(texts('.stereo-preview > *'), ['02:30', 'One']);
    await triggerEvent(POSITION, 'pointerup');
    assert.dom('.stereo-preview').doesNotExist();
  });

  test('the length switches to the time remaining, and back', async function (assert) {
    await renderLink({ load: true });
    await click(labelled('Show the time remaining'));
    assert.dom('.stereo-length').hasText('−09:15');
    await click(labelled('Play'));
    await advanceClock(2500);
    assert.dom('.stereo-times').hasText('00:47 One −09:13');
    await click(labelled('Show the length'));
    assert.dom('.stereo-length').hasText('10:00');
  });

  test('the keys skip by its own lengths, and leave a field or a button its own keys', async function (assert) {
    await render(
      <template>
        <StereoPlayer @identifier={{FILE}} @skip={{5000}} @skipForward={{30000}}>
          <input aria-label="Note" />
        </StereoPlayer>
      </template>,
    );
    const stereo = stereoService();
    await pressKey(labelled('Mute'), 'k');
    await pressKey(labelled('Forward 30 seconds'), 'l');
    await pressKey(labelled('Back 5 seconds'), 'J');
    await pressKey(POSITION, 'm');
    await pressKey(labelled('Note'), 'k');
    await pressKey(labelled('Unmute'), ' ');
    await pressKey(POSITION, 'l', { ctrlKey: true });
    await pressKey(POSITION, 'k', { repeat: true });
    assert.deepEqual([stereo.isPlaying, stereo.position, stereo.isMuted], [true, 25_000, true]);
    await pressKey(POSITION, ' ');
    assert.false(stereo.isPlaying);
  });

  test('a focused slider says what a key chose, and not each second that passes', async function (assert) {
    await renderLink({ load: false });
    await click(labelled('Play'));
    await focus(POSITION);
    for (let n = 0; n < 6; n++) await advanceClock(500);
    assert.dom(POSITION).hasAria('valuetext', '00:45 of 10:00');
    assert.true(find(POSITION).valueAsNumber > 7.7, 'the thumb moves on');
    await pressKey(POSITION, 'ArrowRight');
    assert.dom(POSITION).hasAria('valuetext', '00:53 of 10:00');
  });

  test('Share offers a link to the place, and copies it where that fails', async function (assert) {
    const shareUrl = (position) => `/show?t=${position}`;
    const link = `${location.origin}/show?t=45000`;
    await render(
      <template>
        <StereoPlayer @identifier={{FILE}} @position={{45000}} @shareUrl={{shareUrl}} />
      </template>,
    );
    const refuse = (name) => () => Promise.reject(new DOMException('No', name));
    replaceInNavigator('clipboard', { writeText: async (url) => assert.step(`copy ${url}`) });
    for (const share of [
      async ({ url }) => assert.step(`share ${url}`),
      refuse('AbortError'),
      refuse('NotAllowedError'),
    ]) {
      replaceInNavigator('share', share);
      await click(labelled('Share'));
    }
    assert.verifySteps([`share ${link}`, `copy ${link}`]);
    assert.dom('.stereo-notice').hasText('Link copied');
    replaceInNavigator('clipboard', undefined);
    await click(labelled('Share'));
    assert.dom('.stereo-notice').hasText('The link could not be copied');
    const field = find(labelled('Link to share'));
    assert.dom(field).hasValue(link).isFocused();
    assert.deepEqual([field.selectionStart, field.selectionEnd], [0, link.length]);
    assert.deepEqual(await violationsIn(find('.stereo-player')), []);
  });

  test("one component's arguments take nothing from another", async function (assert) {
    const state = new (class {
      @tracked hasOthers = false;
    })();
    await render(
      <template>
        <StereoPlayer
          id="first"
          @identifier={{FILE}}
          @chapters={{CHAPTERS}}
          @transcript={{WORDS}}
        />
        {{#if state.hasOthers}}
          <StereoChapters @identifier={{FILE}} @chapters={{true}} />
          <StereoPlayer
            id="second"
            @identifier={{FILE}}
            @chapters={{null}}
            @transcript={{false}}
            @metadata={{hash title=undefined}}
            @load={{true}}
          />
        {{/if}}
      </template>,
    );
    await stereoService().load(FILE, { metadata: { title: 'Show' } });
    await settled();
    state.hasOthers = true;
    await settled();
    await click(`#second ${labelled('Play')}`);
    assert.dom('#first .stereo-title').hasText('Show');
    assert.dom('#first .stereo-chapters li').exists({ count: 2 });
    assert.dom('#first .stereo-word').exists();
  });

  test('a chapter that starts after the end is not offered', async function (assert) {
    const chapters = [...CHAPTERS, { start: 700_000, title: 'Credits' }];
    await render(<template><StereoPlayer @identifier={{FILE}} @chapters={{chapters}} /></template>);
    await click(labelled('Play'));
    await click(labelled('Next chapter'));
    assert.deepEqual(texts('.stereo-chapters button'), ['00:00 One', '03:20 Two']);
    assert.dom(labelled('Next chapter')).hasAria('disabled', 'true');
  });

  test('single words run as text, and follow, seek and are found by the word', async function (assert) {
    await render(<template><StereoPlayer @identifier={{FILE}} @transcript={{WORDS}} /></template>);
    await click(labelled('Play'));
    assert.deepEqual(texts('.stereo-paragraph'), [
      '00:00 Al We went down to the harbour.',
      '00:06 Bo We went down to the harbour.',
    ]);
    await advanceClock(2000);
    assert.deepEqual(texts('.stereo-cues [aria-current]'), ['down']);
    assert.deepEqual(await violationsIn(find('.stereo-player')), []);
    await click(findAll('.stereo-word')[7]);
    assert.strictEqual(stereoService().position, 7000);
    await pressKey('.stereo-word[role="button"]', 'ArrowRight');
    await pressKey(document.activeElement, 'Enter');
    assert.strictEqual(stereoService().position, 8000);
    await fillIn('[type="search"]', 'the harb');
    assert.deepEqual(texts('.stereo-matches button'), [
      '00:00 We went down to the harbour.',
      '00:06 We went down to the harbour.',
    ]);
  });
});
