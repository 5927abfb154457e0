'use strict';

const { join } = require('node:path');

const LAUNCH = join(__dirname, 'scripts/lib/launch.mjs');
/** The tests are shared out among so many browsers at once. */
const PARTS = Number(process.env.TEST_PARTS ?? 1);

/** Each is opened by scripts/lib/launch.mjs, so that tests can ask it for real input. */
const launchers = Object.fromEntries(
  ['Chromium', 'Firefox', 'WebKit'].map((name) => [
    name,
    {
      protocol: 'browser',
      exe: process.execPath,
      args: ({ appMode }, url) => [
        LAUNCH,
        '--engine',
        name.toLowerCase(),
        ...(appMode === 'dev' ? ['--show'] : []),
        url,
      ],
    },
  ]),
);

module.exports = async function () {
  const { startDemoHost } = await import('./scripts/lib/hosts.mjs');
  const { Reporter } = await import('./scripts/lib/reporter.mjs');
  const demo = await startDemoHost();

  const page = 'tests/index.html?hidepassed';
  const pages = Array.from({ length: PARTS }, (_, part) => `${page}&part=${part}/${PARTS}`);

  return {
    // The last is opened under the rule that asks for a tap.
    test_page: [...pages, `${page}&tapRule`],
    parallel: PARTS + 1,
    disable_watching: true,
    launchers,
    launch_in_ci: ['Chromium'],
    launch_in_dev: ['Chromium'],
    reporter: Reporter,
    fail_on_zero_tests: true,
    proxies: Object.fromEntries(
      ['/api', '/audio', '/control'].map((path) => [path, { target: demo.origin }]),
    ),
    browser_start_timeout: 120,
    // A test may keep the page offline or busy for a while.
    browser_disconnect_timeout: 120,
    socket_heartbeat_timeout: 120,
    on_exit(config, data, done) {
      demo.close();
      done();
    },
  };
};
