// Runs every test, installing what it needs first. CONTRIBUTING.md lists the flags.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import {
  aptInstall,
  ember,
  ensureChrome,
  ensureFirefox,
  ensureModules,
  fail,
  ROOT,
  run,
  scratchFolder,
  which,
} from './lib/system.mjs';

const { values: flags } = parseArgs({
  options: { filter: { type: 'string', default: '' }, firefox: { type: 'boolean' } },
});

ensureModules();
(flags.firefox ? ensureFirefox : ensureChrome)();

const hasIcecast = () => !!(which('icecast2', 'icecast') && which('ffmpeg'));
if (!hasIcecast()) aptInstall('icecast2', 'ffmpeg');
if (!hasIcecast()) {
  const reason = 'icecast2 and ffmpeg are not installed, and apt could not install them';
  if (process.env.REQUIRE_ICECAST)
    fail(`The tests against a real Icecast server must run, but ${reason}.`);
  console.log(`Skipping the tests against a real Icecast server: ${reason}.`);
}

// These need the modules that were just installed.
const { generateConnections } = await import('./lib/generate.mjs');
const { runQunit } = await import('./lib/qunit.mjs');
const { serveSite } = await import('./lib/site.mjs');
const { demoAudio } = await import('../tests/host/demo.mjs');
const { Host } = await import('../tests/host/host.mjs');
const { Icecast } = await import('../tests/host/icecast.mjs');

const tally = { passed: 0, failed: 0, skipped: 0 };
function check(name, holds) {
  tally[holds ? 'passed' : 'failed']++;
  console.log(`${holds ? 'ok  ' : 'FAIL'} ${name}`);
}

const generated = generateConnections();
const dist = scratchFolder('tests');
const env = { ...process.env, GENERATED_PROJECT: generated };
if (!ember(['build', '--environment', 'test', '--output-path', dist], { env }))
  fail('The build failed.');

if (!flags.filter) {
  const files = ['js', 'ts'].flatMap((kind) => [
    `app/stereo-connections/generated-${kind}.${kind}`,
    `tests/unit/stereo-connections/generated-${kind}-test.${kind}`,
  ]);
  check(
    "Generator: it writes in the app's language",
    files.every((file) => existsSync(join(generated, file))),
  );
  check(
    'Types: right uses compile, and wrong ones do not',
    run('npx', ['ember-tsc', '--project', join(ROOT, 'tests/types')]),
  );
  const { checkRecipes } = await import('./lib/recipes.mjs');
  check('Docs: each recipe shows the code that its test runs', checkRecipes());
}

const host = await new Host().listen();
const icecast = hasIcecast() ? new Icecast() : undefined;
Object.assign(host.commands, icecast?.commands);
const site = await serveSite(dist, demoAudio());
try {
  for (const tapRule of [false, true]) {
    const query = new URLSearchParams({
      host: host.origin,
      filter: flags.filter,
      ...(icecast && { icecast: 1 }),
      ...(tapRule && { tapRule: 1 }),
    });
    await runQunit(`${site.origin}/tests/?${query}`, { firefox: flags.firefox, tapRule }, tally);
  }
} finally {
  await icecast?.commands.stopIcecast();
  site.close();
  host.close();
}

if (tally.skipped) console.log(`${tally.skipped} skipped`);
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exit(tally.failed || !tally.passed ? 1 : 0);
