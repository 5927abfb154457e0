// Writes the type declarations that the package ships, and the names that production builds shorten.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shortNameTable } from './lib/short-names/index.mjs';
import { fail, ROOT, run } from './lib/system.mjs';

rmSync(join(ROOT, 'declarations'), { recursive: true, force: true });
if (!run('npx', ['ember-tsc', '--project', 'tsconfig.declarations.json'])) {
  fail('The declarations could not be built.');
}
writeFileSync(join(ROOT, 'declarations/short-names.json'), JSON.stringify(shortNameTable()));
