'use strict';

const { join } = require('node:path');

const LAUNCH = join(__dirname, 'scripts/lib/launch.mjs');
/** Tests with no real audio can be shared out among so many browsers at once. */
const PARTS = Number(process.env.TEST_PARTS ?? 1);

/** A browser that scripts/lib/launch.mjs opens, so that tests can ask it for real input. */
const launcher = (...flags) => ({
  protocol: 'browser',
  exe: process.execPath,
  args: (config, url) => [LAUNCH, ...flags, ...(config.appMode === 'dev' ? ['--show'] : []), url],
});

/** Each engine runs twice: with autoplay allowed, and under the rule that asks for a tap. */
const launchers = Object.fromEntries(
  ['Chromium', 'Firefox', 'WebKit'].flatMap((name) => [
    [name, launcher('--engine', name.toLowerCase())],
    [`${name}Tap`, launcher('--engine', name.toLowerCase(), '--tap-rule')],
  ]),
);

module.exports = async function () {
  const { startHosts } = await import('./scripts/lib/hosts.mjs');
  const { Reporter } = await import('./scripts/lib/reporter.mjs');
  const hosts = await startHosts();

  const page = `tests/index.html?hidepassed&${new URLSearchParams(hosts.settings)}`;
  const pages = Array.from({ length: PARTS }, (_, part) => `${page}&part=${part}/${PARTS}`);

  return {
    test_page: PARTS > 1 ? pages : page,
    parallel: PARTS,
    disable_watching: true,
    launchers,
    launch_in_ci: ['Chromium', 'ChromiumTap'],
    launch_in_dev: ['Chromium'],
    reporter: Reporter,
    fail_on_zero_tests: true,
    proxies: { '/audio': { target: hosts.demo }, '/control': { target: hosts.demo } },
    browser_start_timeout: 120,
    // A test may keep the page offline or busy for a while.
    browser_disconnect_timeout: 120,
    socket_heartbeat_timeout: 120,
    on_exit: (config, data, done) => hosts.close().then(() => done(), done),
  };
};
