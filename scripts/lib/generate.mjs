import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ember, fail, ROOT, scratchFolder } from './system.mjs';

/** Runs the generator in a scratch app, first as JavaScript and then as TypeScript. Returns its folder. */
export function generateConnections() {
  const cwd = scratchFolder('generated');
  const manifest = {
    name: 'dummy',
    devDependencies: { 'ember-cli': '*', 'ember-stereo': '*' },
    ember: { edition: 'octane' },
  };
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/ember-stereo'));
  symlinkSync(join(ROOT, 'node_modules/ember-cli'), join(cwd, 'node_modules/ember-cli'));

  const generate = (name) =>
    ember(['generate', 'stereo-connection', name], { cwd }) || fail('The generator failed.');
  generate('generated-js');
  writeFileSync(join(cwd, 'tsconfig.json'), '{}');
  generate('generated-ts');
  return cwd;
}
