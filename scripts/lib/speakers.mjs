// A private PulseAudio with no sound card behind it. Firefox and WebKit play nothing without one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { RATE } from '../../tests/host/noise.mjs';
import { findLevels } from './levels.mjs';
import { findSeams } from './seams.mjs';
import { scratchFolder } from './system.mjs';

/** A new recorder makes PulseAudio change its latency, which can repeat a moment of the first 0.1 s. */
const SETTLING = RATE / 10;

/** Starts recording what the speakers play. Gives a function that stops, and returns the sum and the difference of the channels. */
async function record(env) {
  const format = ['--format=s16le', `--rate=${RATE}`, '--channels=2', '--latency-msec=20'];
  const child = spawn('parec', ['--device=speakers.monitor', ...format], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const chunks = [];
  const closed = once(child, 'close');
  child.stdout.on('data', (chunk) => chunks.push(chunk));
  await Promise.race([once(child.stdout, 'data'), closed]);
  if (!chunks.length) throw new Error('parec could not record the speakers.');
  return async () => {
    child.kill();
    await closed;
    const bytes = Uint8Array.from(Buffer.concat(chunks));
    const pairs = new Int16Array(bytes.buffer, 0, bytes.length >> 1).subarray(2 * SETTLING);
    const mixed = (sign) =>
      Float32Array.from(
        { length: pairs.length >> 1 },
        (_, n) => (pairs[2 * n] + sign * pairs[2 * n + 1]) / 2,
      );
    return [mixed(1), mixed(-1)];
  };
}

/** A browser that is given `env` plays into these speakers, and `actions` record them. */
export async function startSpeakers() {
  const folder = scratchFolder('speakers');
  const socket = join(folder, 'socket');
  const modules = [
    `module-native-protocol-unix socket=${socket} auth-anonymous=1`,
    `module-null-sink sink_name=speakers rate=48000 format=s16le channels=2 norewinds=1`,
  ];
  const server = spawn(
    'pulseaudio',
    ['-n', '--exit-idle-time=-1', '--use-pid-file=no', ...modules.flatMap((line) => ['-L', line])],
    { env: { ...process.env, HOME: folder, XDG_RUNTIME_DIR: folder }, stdio: 'ignore' },
  );
  server.unref();
  process.on('exit', () => server.kill());
  while (!existsSync(socket)) {
    if (server.exitCode !== null) throw new Error('PulseAudio did not start.');
    await wait(20);
  }

  const env = { PULSE_SERVER: `unix:${socket}` };
  let stop;
  const actions = {
    async startRecording() {
      await stop?.();
      stop = await record(env);
    },
    async stopRecording() {
      const [programme, control] = await stop();
      return { ...findSeams(programme, control), ...findLevels(programme) };
    },
  };
  return { env, actions };
}
