// Hears what the browser sends to the speakers, while it plays a route with `noise`.
import { module } from 'qunit';
import { until, wait } from './ears';
import { serve } from './host';
import { drive, note, settings } from './runner';

/** For `module.if` and `test.if`: it needs PulseAudio and ffmpeg. */
export const hasRecorder = !!settings.recorder;

/** A recording of which the machine itself has lost more milliseconds than this shows nothing. */
const MOST_DROPOUTS = 1000;

let controlUrl;

/** A bare element that plays beside the programme, and so has only the machine's own dropouts. */
async function startControl() {
  const element = new Audio((controlUrl ??= await serve('control.wav', { control: true })));
  await element.play();
  await until(() => element.currentTime > 0.1);
  return () => {
    element.removeAttribute('src');
    element.load();
  };
}

/** Like QUnit's `module`, for tests that use `recorded`. They run only with `npm test -- --all`. */
export function recordedModule(name, body) {
  module.if(`${name} [recorded]`, hasRecorder, (hooks) => {
    let stopControl;
    hooks.beforeEach(async () => void (stopControl = await startControl()));
    hooks.afterEach(() => stopControl());
    body(hooks);
  });
}

/**
 * Records while `action` runs, prints the seams, and returns what `findSeams` and `findLevels` in
 * scripts/lib found. Silence before the first sound is no seam.
 */
export async function recorded(action) {
  await drive('startRecording');
  // A seam needs some sound before it.
  await wait(300);
  await action();
  const result = await drive('stopRecording');
  const seams = result.seams.map(({ silence, skip }) => `${silence} ms silent, ${skip} ms skipped`);
  note(seams.join('; ') || 'no seam');
  if (result.dropouts) note(`the machine itself dropped ${result.dropouts} ms`);
  if (result.dropouts > MOST_DROPOUTS) throw new Error('The machine is too busy to record on.');
  return result;
}
