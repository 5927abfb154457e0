import { flagsOf } from 'ember-stereo/-private/track/flags';
import { isPlaying, shouldPlay, transition } from 'ember-stereo/-private/track/status';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds } from '../helpers/property';

// A row for each status, and a column for each input. A dot leaves the status as it is.
const TABLE = `
              play      pause      stop       audio-played  audio-paused  pause-confirmed  interrupted  audio-blocked  audio-reconnecting  audio-reconnected  audio-ended  switch     connect
idle          .         .          .          .             .             .                .            .              .                   .                  .            .          paused
paused        starting  .          .          playing       .             .                .            blocked        .                   .                  .            .          .
starting      .         cancelled  cancelled  playing       .             .                interrupted  blocked        .                   .                  paused       .          .
cancelled     starting  .          .          paused        .             paused           .            blocked        .                   .                  paused       .          paused
blocked       starting  paused     paused     playing       .             .                .            .              .                   .                  paused       .          starting
playing       .         pausing    pausing    .             paused        .                interrupted  blocked        reconnecting        .                  paused       switching  switching
pausing       starting  .          .          playing       paused        paused           interrupted  blocked        .                   .                  paused       .          paused
interrupted   starting  paused     paused     playing       .             .                .            blocked        .                   .                  paused       .          paused
reconnecting  .         pausing    pausing    playing       .             .                interrupted  blocked        .                   playing            paused       switching  switching
switching     .         pausing    pausing    playing       .             .                interrupted  blocked        reconnecting        .                  paused       .          .
failed        starting  .          .          playing       .             .                .            blocked        .                   .                  paused       .          paused`;

const [INPUTS, ...ROWS] = TABLE.trim()
  .split('\n')
  .map((line) => line.trim().split(/ +/));

const anyInput = fc.constantFrom(...INPUTS, 'audio-load-error', 'disconnect');

/** Runs inputs as a track does, and gives each step with all of its effects. */
function run(types) {
  let status = { name: 'paused' };
  const apply = (type) => {
    const [next, ...effects] = transition(status, type, 'no');
    status = next;
    return effects.flatMap((effect) =>
      effect === 'confirmPause' ? apply('pause-confirmed') : effect,
    );
  };
  return types.map((type) => {
    const before = status;
    const effects = apply(type);
    return { type, before, after: status, effects };
  });
}

const forEveryStep = (assert, rule) =>
  holds(assert, fc.array(anyInput, { maxLength: 40, size: 'max' }), (types) =>
    run(types).every(rule),
  );

module('Unit | status', function () {
  test.each(
    'each input leads where the table says, from',
    Object.fromEntries(ROWS.map((row) => [row[0], row])),
    function (assert, [name, ...cells]) {
      assert.deepEqual(
        INPUTS.map((type) => transition({ name }, type)[0].name),
        cells.map((cell) => (cell === '.' ? name : cell)),
      );
      assert.strictEqual(transition({ name }, 'audio-load-error', 'no')[0].error, 'no');
      assert.strictEqual(transition({ name }, 'disconnect')[0].name, 'idle');
    },
  );

  test('a play sets the intent to play, and a pause or a stop clears it', function (assert) {
    forEveryStep(assert, ({ type, after }) => {
      if (type === 'play') return shouldPlay(after) || after.name === 'idle';
      return !['pause', 'stop'].includes(type) || !shouldPlay(after);
    });
  });

  test('no track starts without pausing the others', function (assert) {
    forEveryStep(
      assert,
      ({ before, after, effects }) =>
        shouldPlay(before) ||
        !['starting', 'playing'].includes(after.name) ||
        effects[0] === 'pauseOthers',
    );
  });

  test('a connection is told to play only while its track should play', function (assert) {
    forEveryStep(assert, ({ after, effects }) => !effects.includes('play') || shouldPlay(after));
  });

  test('listeners are told whenever it stops playing', function (assert) {
    const TOLD = ['audio-paused', 'audio-ended', 'audio-load-error', 'audio-blocked'];
    forEveryStep(assert, ({ type, before, after, effects }) => {
      const hasStopped = isPlaying(before) && !isPlaying(after);
      return (
        !hasStopped ||
        ['disconnect', 'play'].includes(type) ||
        TOLD.some((name) => effects.includes(name))
      );
    });
  });

  test('an outage is told once, and is no pause', function (assert) {
    const steps = run([
      'play',
      'audio-played',
      'audio-reconnecting',
      'audio-paused',
      'audio-reconnecting',
      'connect',
      'audio-reconnecting',
      'connect',
      'audio-played',
    ]);
    assert.deepEqual(
      steps.flatMap(({ effects }) => effects).filter((effect) => effect.startsWith('audio-')),
      ['audio-played', 'audio-reconnecting', 'audio-played', 'audio-reconnected'],
    );
    assert.true(steps.slice(1).every(({ after }) => isPlaying(after)));
  });

  test('an early track is driven as any other, and fires no event until it is played', function (assert) {
    const quiet = fc.constantFrom(...INPUTS.filter((type) => type !== 'play'), 'audio-load-error');
    holds(assert, fc.array(quiet), (types) =>
      run(['startEarly', ...types]).every(
        ({ before, effects }) =>
          before.name !== 'early' || effects.every((effect) => !/^audio-|pauseOthers/.test(effect)),
      ),
    );
    const steps = run(['startEarly', 'audio-played', 'audio-reconnecting', 'connect', 'play']);
    assert.deepEqual(
      steps.map(({ effects }) => effects),
      [['play'], [], [], ['play'], ['pauseOthers', 'audio-played', 'audio-reconnecting']],
    );
  });

  test('an interruption leaves the connection alone', function (assert) {
    assert.deepEqual(run(['play', 'audio-played', 'interrupted']).at(-1).effects, ['audio-paused']);
  });

  test('the flags never contradict each other', function (assert) {
    forEveryStep(assert, ({ after }) => {
      const { isLoading, isPlaying, isBlocked, isErrored, isReconnecting } = flagsOf(after, true);
      return isLoading + isPlaying + isBlocked + isErrored <= 1 && (isPlaying || !isReconnecting);
    });
  });
});
