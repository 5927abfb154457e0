// Finds what the project's commands need on this machine, and installs what is missing.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** The docs' site, which is an app with packages of its own. */
export const MANUAL = join(ROOT, 'manual');
export const isRoot = process.getuid?.() === 0;

export function run(command, args, options) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

export function which(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Whether the Debian packages could be installed without asking for a password. */
export function aptInstall(...packages) {
  if (!which('apt-get') || !(isRoot || which('sudo'))) return false;
  console.log(`Installing ${packages.join(', ')} with apt.`);
  const apt = (...args) => {
    const line = [
      ...(isRoot ? [] : ['sudo', '-n']),
      'env',
      'DEBIAN_FRONTEND=noninteractive',
      'apt-get',
      '-qq',
      ...args,
    ];
    return run(line[0], line.slice(1), { stdio: ['ignore', 'ignore', 'inherit'] });
  };
  apt('update');
  return apt('install', '-y', '--no-install-recommends', ...packages);
}

export function ensureModules(folder = ROOT) {
  const stamp = join(folder, 'node_modules/.package-lock.json');
  const age = (path) => statSync(path).mtimeMs;
  if (existsSync(stamp) && age(stamp) >= age(join(folder, 'package-lock.json'))) return;
  if (!run('npm', ['ci'], { cwd: folder })) fail('`npm ci` failed; its output is above.');
}

function ensureProgram(find, debianPackages, advice) {
  if (!find()) aptInstall(...debianPackages.split(' '));
  return find() || fail(`${advice} On Debian: sudo apt-get install ${debianPackages}`);
}

export const hasIcecast = () => !!(which('icecast2', 'icecast') && which('ffmpeg'));
/** Debian keeps it off a user's PATH. */
export const findNginx = () => which('nginx') ?? ['/usr/sbin/nginx'].find(existsSync);
export const hasNginx = () => !!(findNginx() && which('ffmpeg'));
export const hasPulseAudio = () => !!(which('pulseaudio') && which('parec'));

export function ensureChrome() {
  const find = () =>
    process.env.CHROME_BIN ??
    which('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ??
    ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'].find(existsSync);
  return ensureProgram(
    find,
    'chromium',
    'No Chrome or Chromium was found. Install one, or name it in CHROME_BIN.',
  );
}

export function ensureFirefox() {
  const find = () => process.env.FIREFOX_BIN ?? which('firefox-esr', 'firefox');
  return ensureProgram(
    find,
    // It decodes MP3 and AAC with the libraries that come with ffmpeg.
    'firefox-esr ffmpeg',
    'No Firefox was found. Install it, or name it in FIREFOX_BIN.',
  );
}

export function ensureRecorder() {
  const find = () => (hasPulseAudio() ? which('ffmpeg') : undefined);
  ensureProgram(
    find,
    'pulseaudio pulseaudio-utils ffmpeg',
    'Recording needs PulseAudio and ffmpeg.',
  );
}

const WEBKIT_PACKAGES = [
  'webkit2gtk-driver xvfb',
  ...['plugins-good', 'plugins-bad', 'libav', 'pulseaudio'].map((name) => `gstreamer1.0-${name}`),
].join(' ');

/** WebKitGTK's small browser, which its WebDriver opens. */
export function ensureWebKit() {
  const inLibraries = (path) =>
    readdirSync('/usr/lib')
      .map((folder) => join('/usr/lib', folder, path))
      .find(existsSync);
  const canPlay = () => which('Xvfb') && inLibraries('gstreamer-1.0/libgstlibav.so');
  const find = () =>
    process.env.WEBKIT_BIN ??
    (which('WebKitWebDriver') && canPlay() && inLibraries('webkit2gtk-4.1/MiniBrowser'));
  return ensureProgram(find, WEBKIT_PACKAGES, 'WebKitGTK and its decoders were not found.');
}

export const EMBER = join(ROOT, 'node_modules/ember-cli/bin/ember');
export const VITE = join(MANUAL, 'node_modules/vite/bin/vite.js');

export function ember(args, options) {
  return run(process.execPath, [EMBER, ...args], options);
}

let scratch;

/** A folder that is removed when the process exits, unless KEEP_SCRATCH is set. */
export function scratchFolder(name) {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'ember-stereo-'));
    // The Icecast server runs as another user, and must reach its own folder.
    chmodSync(scratch, 0o711);
    if (!process.env.KEEP_SCRATCH)
      process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  }
  return mkdtempSync(join(scratch, `${name}-`));
}
