// Writes the type declarations that the package ships.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT, run } from './lib/system.mjs';

rmSync(join(ROOT, 'declarations'), { recursive: true, force: true });
if (!run('npx', ['ember-tsc', '--project', 'tsconfig.declarations.json'])) {
  fail('The declarations could not be built.');
}
