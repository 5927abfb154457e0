// Hears what the browser sends to the speakers, while it plays a route with `noise`.
import { wait } from './ears';
import { drive, note, settings } from './runner';

/** For `module.if` and `test.if`: it needs PulseAudio and ffmpeg. */
export const hasRecorder = !!settings.recorder;

/**
 * Records while `action` runs, prints the seams, and returns what `findSeams` in
 * scripts/lib/seams.mjs found. Silence before the first sound is no seam.
 */
export async function recorded(action) {
  await drive('startRecording');
  // A seam needs some sound before it.
  await wait(300);
  await action();
  const result = await drive('stopRecording');
  const seams = result.seams.map(({ silence, skip }) => `${silence} ms silent, ${skip} ms skipped`);
  note(seams.join('; ') || 'no seam');
  return result;
}
