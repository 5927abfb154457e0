import puppeteer from 'puppeteer-core';
import { ensureChrome, ensureFirefox, isRoot } from './system.mjs';

/**
 * With `tapRule`, each media element must first be started inside a gesture, as on iOS.
 * Firefox gets its own default rule instead, by which one gesture serves the page.
 */
export function launchBrowser({ firefox = false, tapRule = false } = {}) {
  if (firefox) {
    return puppeteer.launch({
      browser: 'firefox',
      executablePath: ensureFirefox(),
      extraPrefsFirefox: {
        'media.autoplay.default': tapRule ? 1 : 0,
        'media.autoplay.blocking_policy': 0,
        'network.dns.disabled': true,
      },
    });
  }
  return puppeteer.launch({
    executablePath: ensureChrome(),
    protocolTimeout: 600_000,
    args: [
      `--autoplay-policy=${tapRule ? '' : 'no-'}user-gesture-required`,
      '--disable-component-update',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      ...(isRoot ? ['--no-sandbox'] : []),
    ],
  });
}
