// Builds the manual as a static site, in manual/dist. With `--test`, also checks it in a browser.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ensureChrome, ensureModules, MANUAL, run, VITE } from './lib/system.mjs';

const node = (...args) => run(process.execPath, args, { cwd: MANUAL });

function test() {
  ensureChrome();
  const files = readdirSync(join(MANUAL, 'tests')).filter((name) => name.endsWith('-test.mjs'));
  return (
    run('npx', ['ember-tsc', '--project', MANUAL]) &&
    node('--test', '--test-reporter=spec', ...files.map((name) => `tests/${name}`))
  );
}

ensureModules();
ensureModules(MANUAL);
const isWell = node(VITE, 'build') && (!process.argv.includes('--test') || test());
process.exit(isWell ? 0 : 1);
