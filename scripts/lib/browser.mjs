// Opens Chromium and Firefox, which can reach no host but loopback.
import puppeteer from 'puppeteer-core';
import { listen } from './site.mjs';
import { ensureChrome, ensureFirefox, isRoot } from './system.mjs';

/** A proxy that hangs up on everyone. Browsers go round a proxy for loopback alone. */
export const refusingProxy = () => listen((request) => request.socket.destroy());

async function launchFirefox({ tapRule, ...options }) {
  const proxy = await refusingProxy();
  const browser = await puppeteer.launch({
    ...options,
    browser: 'firefox',
    executablePath: ensureFirefox(),
    extraPrefsFirefox: {
      'media.autoplay.default': tapRule ? 1 : 0,
      'media.autoplay.blocking_policy': 0,
      'media.volume_scale': '1.0',
      'network.dns.disabled': true,
      'network.proxy.type': 1,
      'network.proxy.failover_direct': false,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': proxy.port,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': proxy.port,
    },
  });
  return browser.on('disconnected', proxy.close);
}

function launchChromium({ tapRule, ...options }) {
  return puppeteer.launch({
    ...options,
    executablePath: ensureChrome(),
    timeout: 600_000,
    protocolTimeout: 600_000,
    ignoreDefaultArgs: options.env?.PULSE_SERVER ? ['--mute-audio'] : [],
    args: [
      `--autoplay-policy=${tapRule ? '' : 'no-'}user-gesture-required`,
      '--disable-component-update',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      ...(isRoot ? ['--no-sandbox'] : []),
    ],
  });
}

/**
 * With `tapRule`, each media element must first be started inside a gesture, as on iOS. Firefox gets
 * its own default rule instead, by which one gesture serves the page. `speakers` is a private
 * PulseAudio to play into. The other options are puppeteer's.
 */
export function launchBrowser({ engine, speakers, ...options } = {}) {
  const env = speakers && { ...process.env, ...speakers.env };
  return (engine === 'firefox' ? launchFirefox : launchChromium)({ ...options, env });
}

/** A page, with the actions that a test may ask for by `drive`. */
export async function openPage(options) {
  const browser = await launchBrowser(options);
  const page = await browser.newPage();
  await page.setViewport({ width: 1100, height: 800 });
  return {
    actions: {
      click: (x, y) => page.mouse.click(x, y),
      press: (key) => page.keyboard.press(key),
      mouse: (action, ...args) => page.mouse[action](...args),
      touch: async (action, ...args) => void (await page.touchscreen[action](...args)),
      offline: (isOffline) => page.setOfflineMode(isOffline),
      scheme: (value) => page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]),
      viewport: (width, height) => page.setViewport({ width, height }),
    },
    expose: (name, action) => page.exposeFunction(name, action),
    goto: (url) => page.goto(url, { timeout: 0 }),
    closed: new Promise((resolve) => {
      page.on('error', resolve);
      browser.on('disconnected', resolve);
    }),
    close: () => browser.close(),
  };
}
