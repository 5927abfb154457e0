// Runs the tests, installing what it needs first. CONTRIBUTING.md lists the flags.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { generateConnections } from './lib/generate.mjs';
import * as system from './lib/system.mjs';

const { values: flags } = parseArgs({
  options: {
    filter: { type: 'string' },
    all: { type: 'boolean' },
    rest: { type: 'boolean' },
    quick: { type: 'boolean' },
    short: { type: 'boolean' },
    production: { type: 'boolean' },
    firefox: { type: 'boolean' },
    webkit: { type: 'boolean' },
  },
});
/** With `--short`, these follow the quick tests: each way of playing, a join, a drop and a download. */
const SHORT_SET = [
  'connections: starts at a position',
  'response ends after its last byte',
  'connections: live HLS that has been on the air',
  'Icecast: titles come on the one request.*mp3',
  'gapless: joined items share an element',
  'recovery: a station that dies',
  'StereoPlayer: it plays a list',
  'downloads: with its host gone',
  'Tap rule: a refused start',
  'speech: pauses are seeked over',
  'speech: a switch that comes on',
];

/** How many browsers share out each set. Most tests only wait, but a recording needs a quiet machine. */
const BROWSERS = { quick: 3, main: 4, long: 4, recorded: 1 };

const isWhole = !flags.filter && !flags.quick && !flags.short && !flags.rest;
const browser = flags.firefox ? 'Firefox' : flags.webkit ? 'WebKit' : 'Chromium';
const tally = { passed: 0, failed: 0 };

/** Some tests need programs besides the browser. Without them they are skipped, except in CI. */
function provide(tests, isThere, ...packages) {
  if (!isThere()) system.aptInstall(...packages);
  if (isThere()) return;
  const reason = `${packages.join(' and ')} are not installed, and apt could not install them`;
  if (process.env.REQUIRE_ALL) system.fail(`The tests ${tests} must run, but ${reason}.`);
  console.log(`Skipping the tests ${tests}: ${reason}.`);
}

function check(name, holds) {
  tally[holds ? 'passed' : 'failed']++;
  console.log(`${holds ? 'ok  ' : 'FAIL'} ${name}`);
}

async function checkOutsideTheBrowser(generated) {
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
    system.run('npx', ['ember-tsc', '--project', 'tests/types']),
  );
}

function build(generated) {
  const folder = system.scratchFolder('tests');
  const environment = flags.production ? 'production' : 'test';
  const env = { ...process.env, GENERATED_PROJECT: generated, EMBER_CLI_TEST_COMMAND: 'true' };
  if (system.ember(['build', '--environment', environment, '--output-path', folder], { env }))
    return folder;
  system.fail('0 passed, 1 failed');
}

/** Runs `ember test`, and adds its totals to ours in place of printing them. */
async function emberTest(query, browsers, filter) {
  const args = [
    '--path',
    built,
    '--launch',
    browser,
    '--query',
    query,
    ...(filter ? ['--filter', filter] : []),
  ];
  const child = spawn(process.execPath, [system.EMBER, 'test', ...args], {
    cwd: system.ROOT,
    env: { ...process.env, TEST_PARTS: String(browsers) },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  let failed = 0;
  for await (const line of createInterface({ input: child.stdout })) {
    const totals = /^(\d+) passed, (\d+) failed$/.exec(line);
    if (!totals) console.log(line);
    else [tally.passed, failed] = [tally.passed + Number(totals[1]), Number(totals[2])];
  }
  const [code] = await closed;
  // A browser that broke, or a filter that matched nothing, has no failed test to show for it.
  tally.failed += failed || Number(code !== 0);
}

system.ensureModules();
({ Chromium: system.ensureChrome, Firefox: system.ensureFirefox, WebKit: system.ensureWebKit })[
  browser
]();
if (!flags.quick) {
  provide('against a real Icecast server', system.hasIcecast, 'icecast2', 'ffmpeg');
  provide('against nginx', system.hasNginx, 'nginx-light', 'ffmpeg');
  provide('of recorded output', system.hasPulseAudio, 'pulseaudio', 'pulseaudio-utils');
}

const generated = isWhole ? generateConnections() : '';
if (isWhole) await checkOutsideTheBrowser(generated);
const built = build(generated);
if (flags.filter) {
  await emberTest(flags.quick ? 'quick' : 'sets=main,long,recorded', 1, flags.filter);
} else if (flags.quick || flags.short) {
  await emberTest('quick', BROWSERS.quick);
  if (flags.short) await emberTest('sets=main', 1, `/${SHORT_SET.join('|')}/i`);
} else {
  const rest = flags.all || flags.rest ? ['long', 'recorded'] : [];
  for (const set of flags.rest ? rest : ['main', ...rest])
    await emberTest(`sets=${set}`, BROWSERS[set]);
}

console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exit(tally.failed ? 1 : 0);
