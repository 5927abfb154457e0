// Writes `declarations/`, the package's types. With `--check`, fails if that would change them.
// They are committed, since a `prepare` script would make an install from git fetch every dev tool.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import ts from 'typescript';
import { fail, ROOT, run, scratchFolder } from './lib/system.mjs';

const COMMITTED = join(ROOT, 'declarations');

const namesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.d.ts'));

const read = (folder, names) =>
  new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

/** The text of each public module's declarations, and of the private ones that they import. */
function compile() {
  const folder = scratchFolder('declarations');
  if (!run('npx', ['ember-tsc', '--project', 'tsconfig.declarations.json', '--outDir', folder]))
    fail('The declarations could not be built.');
  const names = namesIn(folder);
  const entries = names.filter((name) => !name.includes('-private'));
  const program = ts.createProgram(
    entries.map((name) => join(folder, name)),
    { types: [] },
  );
  return read(
    folder,
    names.filter((name) => program.getSourceFile(join(folder, name))),
  );
}

function write(declarations) {
  rmSync(COMMITTED, { recursive: true, force: true });
  for (const [name, text] of declarations) {
    mkdirSync(dirname(join(COMMITTED, name)), { recursive: true });
    writeFileSync(join(COMMITTED, name), text);
  }
}

if (!process.argv.includes('--check')) write(compile());
else if (!isDeepStrictEqual(compile(), read(COMMITTED, namesIn(COMMITTED))))
  fail('`declarations/` is out of date. Run `npm run declarations`, and commit the result.');
