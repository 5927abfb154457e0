import { inspect } from 'node:util';

const LABELS = { passed: 'ok  ', failed: 'FAIL', skipped: 'skip' };
/** `note()` in tests/helpers/runner.js logs with this in front. */
const NOTE = /^"?note: /;

/** A test that takes longer has its time printed. */
const SLOW_MS = 1000;

const show = (value) => inspect(value, { depth: 6, breakLength: Infinity }).slice(0, 900);

function describe({ message, actual, expected, stack }) {
  const isCompared = actual !== undefined || expected !== undefined;
  const comparison = isCompared && `got ${show(actual)}, want ${show(expected)}`;
  const place = stack?.match(/tests\.js:\d+/)?.[0];
  return [message, comparison, place].filter(Boolean).join(' | ');
}

/** For testem: a line for each test, with its notes and all that failed in it, then the failures again, and the totals. */
export class Reporter {
  #tally = { passed: 0, failed: 0, skipped: 0 };
  #failures = [];
  #out;

  constructor(_isSilent, out) {
    this.#out = out;
  }

  report(_browser, { name, passed, skipped, logs = [], items = [], error, runDuration }) {
    const status = skipped ? 'skipped' : passed ? 'passed' : 'failed';
    this.#tally[status]++;
    const texts = logs.map(({ text }) => String(text));
    const printed = process.env.DEBUG_PAGE ? texts : texts.filter((text) => NOTE.test(text));
    const faults = items.length ? items.filter((item) => !item.passed) : [error].filter(Boolean);
    const details = [...printed.map((text) => text.replace(NOTE, '')), ...faults.map(describe)];
    const time = runDuration > SLOW_MS ? ` (${(runDuration / 1000).toFixed(1)} s)` : '';
    const text = `${[`${LABELS[status]} ${name.trim()}${time}`, ...details].join('\n       ')}\n`;
    if (status === 'failed') this.#failures.push(text);
    this.#out.write(text);
  }

  finish() {
    const { passed, failed, skipped } = this.#tally;
    if (failed) this.#out.write(`\nThose that failed:\n${this.#failures.join('')}`);
    if (skipped) this.#out.write(`${skipped} skipped\n`);
    this.#out.write(`${passed} passed, ${failed} failed\n`);
  }
}
