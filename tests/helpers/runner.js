// The page's side of testem.js and scripts/lib/launch.mjs.
export const settings = Object.fromEntries(new URLSearchParams(location.search));
export const isFirefox = navigator.userAgent.includes('Firefox');
export const isWebKit = navigator.vendor.startsWith('Apple');
export const isChromium = !isFirefox && !isWebKit;

/** Real input and the like: scripts/lib/browser.mjs lists the actions. */
export async function drive(...args) {
  // Chromium's is a binding, which still answers when the page is offline.
  if (window.drive) return window.drive(...args);
  if (!settings.driver) throw new Error('This test needs a browser that testem has launched.');
  const response = await fetch(settings.driver, { method: 'POST', body: JSON.stringify(args) });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** WebKitGTK's driver has a mouse and keys, but no finger. */
export const hasTouch = !isWebKit;

/** Only Chromium's driver can change the scheme. The others stay light. */
export const useScheme = (scheme) => isChromium && drive('scheme', scheme);

/** Only Chromium's driver can cut a page off. The others' pages are just told so. */
export async function setOffline(isOffline) {
  if (isChromium) return drive('offline', isOffline);
  if (isOffline) Object.defineProperty(navigator, 'onLine', { value: false, configurable: true });
  else delete navigator.onLine;
  dispatchEvent(new Event(isOffline ? 'offline' : 'online'));
}

export function realClick(element = document.body, fraction = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return drive('click', x + width * fraction, y + Math.min(height / 2, 300));
}

/** Runs `action` inside a real gesture. */
export function inTap(action) {
  addEventListener('click', action, { once: true });
  return drive('click', 1000, 700);
}

/** Prints a measurement under the test's line. */
export const note = (text) => console.log(`note: ${text}`);
