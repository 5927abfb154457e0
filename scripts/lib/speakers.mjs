// A private PulseAudio with no sound card behind it. Firefox and WebKit play nothing without one.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { scratchFolder } from './system.mjs';

export const RATE = 44_100;

/** A browser that is given `env` plays into these speakers. They go when this process does. */
export async function startSpeakers() {
  const folder = scratchFolder('speakers');
  const socket = join(folder, 'socket');
  const modules = [
    `module-native-protocol-unix socket=${socket} auth-anonymous=1`,
    `module-null-sink sink_name=speakers rate=${RATE} format=s16le channels=2 norewinds=1`,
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
  return { env: { PULSE_SERVER: `unix:${socket}` } };
}
