// Makes Ember apps outside the checkout, as a new user would.
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder } from './system.mjs';

/** Runs quietly, and throws with the output if the command fails. */
export function sh(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed:\n${`${stdout}${stderr}`.slice(-4000)}`);
  return stdout;
}

export const npm = (cwd, ...args) =>
  sh(cwd, 'npm', ...args, '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error');

/** pnpm 11 needs a newer Node than this project does. */
export const pnpm = (cwd, ...args) => sh(cwd, 'npx', '--yes', 'pnpm@10', ...args);

export function packAddon() {
  const folder = scratchFolder('pack');
  npm(ROOT, 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

export function newApp(cliVersion, ...flags) {
  const parent = scratchFolder('app');
  sh(
    parent,
    'npx',
    '--yes',
    `ember-cli@${cliVersion}`,
    'new',
    'fresh',
    '--skip-npm',
    '--skip-git',
    '--no-welcome',
    ...flags,
  );
  // A blueprint can name patch versions that a registry's mirror does not have yet.
  const manifest = join(parent, 'fresh/package.json');
  writeFileSync(
    manifest,
    readFileSync(manifest, 'utf8').replace(/"\^([1-9]\d*)\.\d+\.\d+"/g, '"^$1.0.0"'),
  );
  return join(parent, 'fresh');
}

export const newViteApp = (...flags) => newApp('7.4', '--no-ember-data', ...flags);

/** Copies a folder of scripts/apps over an app. */
export const furnish = (app, name) =>
  cpSync(join(ROOT, 'scripts/apps', name), app, { recursive: true });
