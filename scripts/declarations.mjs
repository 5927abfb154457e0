// Writes the type declarations that the package ships.
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fail, ROOT, run } from './lib/system.mjs';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
rmSync(join(ROOT, 'declarations'), { recursive: true, force: true });
if (!run(process.execPath, [tsc, '--project', 'tsconfig.declarations.json'])) {
  fail('The declarations could not be built.');
}
