import { resetOnerror, setupOnerror } from '@ember/test-helpers';
import { DEBUG } from '@glimmer/env';

/** Ember's `assert` must stop `action` in development. In production, `action` must throw nothing. */
export async function failsEmberAssert(assert, action, pattern) {
  const messages = [];
  const note = ({ message }) => messages.push(message);
  setupOnerror(note);
  try {
    await action();
  } catch (error) {
    note(error);
  }
  resetOnerror();
  if (DEBUG) assert.matches(messages[0], pattern);
  else assert.deepEqual(messages, []);
}
