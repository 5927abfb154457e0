// Opens WebKitGTK, which puppeteer cannot, through its WebDriver and on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as wait } from 'node:timers/promises';
import { refusingProxy } from './browser.mjs';
import { listen } from './site.mjs';
import { ensureWebKit } from './system.mjs';

/** WebDriver spells the keys that have no character with these code points. */
const KEY_CODES = {
  Tab: 0xe004,
  Enter: 0xe007,
  Escape: 0xe00c,
  Space: 0x20,
  PageUp: 0xe00e,
  PageDown: 0xe00f,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
};
const SESSION_WAITS = [5, 10, 15, 25, 40];
const BUTTONS = { left: 0, middle: 1, right: 2 };

async function startDisplay() {
  const server = spawn(
    'Xvfb',
    ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const [number] = await once(server.stdout, 'data');
  return { server, name: `:${String(number).trim()}` };
}

async function startDriver(env) {
  const { port, origin, close } = await listen();
  close();
  // In a group of its own, so that the browser's processes end with it.
  const child = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    env,
    stdio: 'ignore',
    detached: true,
  });
  const stop = () =>
    child.exitCode === null && !child.signalCode && process.kill(-child.pid, 'SIGKILL');
  process.on('exit', stop);
  async function post(path, body, signal) {
    const response = await fetch(origin + path, {
      method: 'POST',
      body: JSON.stringify(body),
      signal,
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.message || value.error}`);
    return value;
  }
  while (child.exitCode === null && !(await fetch(`${origin}/status`).catch(() => false))) {
    await wait(50);
  }
  return { child, post, stop };
}

/** About one driver in fifteen never answers the request for a session. */
async function startSession(env, alwaysMatch) {
  for (const seconds of SESSION_WAITS) {
    const { child, post, stop } = await startDriver(env);
    try {
      const timeout = AbortSignal.timeout(seconds * 1000);
      const { sessionId } = await post('/session', { capabilities: { alwaysMatch } }, timeout);
      return { child, command: (name, body) => post(`/session/${sessionId}/${name}`, body) };
    } catch (error) {
      stop();
      if (error.name !== 'TimeoutError') throw error;
    }
  }
  throw new Error("WebKit's driver opened no browser.");
}

function inputActions(perform) {
  const pointer = (...actions) => perform({ type: 'pointer', id: 'mouse', actions });
  const to = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const button = (type, { button = 'left' } = {}) => ({ type, button: BUTTONS[button] });
  const mouse = {
    move: (x, y) => pointer(to(x, y)),
    down: (options) => pointer(button('pointerDown', options)),
    up: (options) => pointer(button('pointerUp', options)),
    click: (x, y, options) =>
      pointer(to(x, y), button('pointerDown', options), button('pointerUp', options)),
  };
  return {
    click: mouse.click,
    mouse: (action, ...args) => mouse[action](...args),
    press(key) {
      const value = key in KEY_CODES ? String.fromCodePoint(KEY_CODES[key]) : key;
      const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value }));
      return perform({ type: 'key', id: 'keyboard', actions });
    },
  };
}

/** As `openPage` in browser.mjs, but with no touch, no going offline and no colour scheme. */
export async function openWebKitPage({ tapRule, speakers }) {
  const binary = ensureWebKit();
  const [display, proxy] = await Promise.all([startDisplay(), refusingProxy()]);
  const env = {
    ...process.env,
    ...speakers?.env,
    DISPLAY: display.name,
    NO_AT_BRIDGE: '1',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    WEBKIT_GST_ENABLE_HLS_SUPPORT: '1',
  };
  process.on('exit', () => display.server.kill());

  const address = `127.0.0.1:${proxy.port}`;
  const autoplay = `--autoplay-policy=${tapRule ? 'allow-without-sound' : 'allow'}`;
  const alwaysMatch = {
    pageLoadStrategy: 'none',
    proxy: {
      proxyType: 'manual',
      httpProxy: address,
      sslProxy: address,
      noProxy: ['127.0.0.1', 'localhost'],
    },
    'webkitgtk:browserOptions': { binary, args: ['--automation', '--geometry=1100x900', autoplay] },
  };
  const { child, command } = await startSession(env, alwaysMatch);
  const evaluate = (script) => command('execute/sync', { script: `return ${script}`, args: [] });

  async function viewport(width, height) {
    const toolbar = await evaluate('outerHeight - innerHeight');
    await command('window/rect', { width, height: height + toolbar });
    for (let n = 0; n < 100 && (await evaluate('innerHeight')) !== height; n++) await wait(20);
  }

  return {
    actions: { ...inputActions((source) => command('actions', { actions: [source] })), viewport },
    goto: (url) => command('url', { url }),
    closed: once(child, 'exit'),
    close: async () => proxy.close(),
  };
}
