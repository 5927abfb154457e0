// The page's side of scripts/test.mjs.
import * as QUnit from 'qunit';

export const settings = Object.fromEntries(new URLSearchParams(location.search));
export const isFirefox = navigator.userAgent.includes('Firefox');

/** Real input and the like: scripts/lib/qunit.mjs lists the actions. */
export const drive = (...args) => window.drive(...args);

export function realClick(element = document.body, fraction = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return drive('click', x + width * fraction, y + Math.min(height / 2, 300));
}

/** Runs `action` inside a real gesture. */
export function inTap(action) {
  addEventListener('click', action, { once: true });
  return drive('click', 1000, 700);
}

const notes = [];

/** Prints a measurement under the test's line. */
export const note = (text) => notes.push(text);

export function reportToRunner() {
  const describe = ({ message, actual, expected, stack }) =>
    [
      message,
      expected !== undefined &&
        `got ${QUnit.dump.parse(actual)}, want ${QUnit.dump.parse(expected)}`
          .replace(/\s+/g, ' ')
          .slice(0, 900),
      stack?.match(/tests\.js:\d+/)?.[0],
    ]
      .filter(Boolean)
      .join(' | ');
  // One browser runs under the phone's rule, and one with autoplay allowed.
  QUnit.config.testFilter = ({ module }) => module.startsWith('Tap rule') === !!settings.tapRule;
  QUnit.on('testEnd', ({ fullName, status, errors }) =>
    window.report?.({
      status,
      name: fullName.join(': '),
      details: [...notes.splice(0), ...errors.map(describe)],
    }),
  );
  QUnit.on('error', (error) =>
    window.report?.({ status: 'failed', name: `Outside a test: ${error?.stack ?? error}` }),
  );
  QUnit.on('runEnd', () => window.report?.());
}
