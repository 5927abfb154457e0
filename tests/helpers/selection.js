// Which tests this browser runs.
import { settings } from './runner';

/** Marks the name of a test or a module, which then runs only with `npm test -- --all`. */
export const long = (name) => `${name} [long]`;

const setOf = (name) => /\[(long|recorded)]/.exec(name)?.[1] ?? 'main';

const sets = (settings.sets ?? 'main').split(',');
const [part, parts] = (settings.part ?? '0/1').split('/').map(Number);
/** By each test's id, since QUnit asks about a test more than once. */
const turns = new Map();

/** One browser runs under the phone's rule, and the others with autoplay allowed. */
const suitsBrowser = (module) => module.startsWith('Tap rule') === 'tapRule' in settings;

/** For `QUnit.config.testFilter`. Browsers that run side by side take the tests in turn. */
export function isSelected({ module, testId, testName }) {
  if (!suitsBrowser(module) || !sets.includes(setOf(`${module} ${testName}`))) return false;
  if (!turns.has(testId)) turns.set(testId, turns.size);
  return turns.get(testId) % parts === part;
}
