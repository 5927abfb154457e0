// Drives a QUnit page, and lends it what a page cannot do for itself: real input, and going offline.
import { launchBrowser } from './browser.mjs';

/** A page that reports nothing for this long has hung. */
const SILENCE = 180_000;

function driverFor(page) {
  const actions = {
    click: (x, y) => page.mouse.click(x, y),
    press: (key) => page.keyboard.press(key),
    mouse: (action, ...args) => page.mouse[action](...args),
    touch: async (action, ...args) => void (await page.touchscreen[action](...args)),
    offline: (isOffline) => page.setOfflineMode(isOffline),
    scheme: (value) => page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]),
  };
  return (name, ...args) => actions[name](...args);
}

/** Runs the tests at `url`, prints a line for each, and adds them to `tally`. */
export async function runQunit(url, browserOptions, tally) {
  const browser = await launchBrowser(browserOptions);
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1100, height: 800 });
    await page.exposeFunction('drive', driverFor(page));
    let finish;
    const finished = new Promise((resolve) => (finish = resolve));
    const record = ({ status, name, details = [] }) => {
      tally[status]++;
      console.log(
        [`${{ passed: 'ok  ', failed: 'FAIL', skipped: 'skip' }[status]} ${name}`, ...details].join(
          '\n       ',
        ),
      );
    };
    const abandon = (name) => finish(record({ status: 'failed', name }));
    const watchdog = setTimeout(() => abandon('The page stopped reporting'), SILENCE);
    await page.exposeFunction('report', (result) => {
      watchdog.refresh();
      if (result) record(result);
      else finish();
    });
    page.on('error', (error) => abandon(`The page crashed: ${error.message}`));

    page.on('console', (message) => process.env.DEBUG_PAGE && console.log(message.text()));
    await page.goto(url);
    await finished;
    clearTimeout(watchdog);
  } finally {
    await browser.close();
  }
}
