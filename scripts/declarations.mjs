// Writes `declarations/`, the package's types. With `--check`, fails if that would change them.
// They are committed, since a `prepare` script would make an install from git fetch every dev tool.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import ts from 'typescript';
import { fail, ROOT, run, scratchFolder } from './lib/system.mjs';

const COMMITTED = join(ROOT, 'declarations');

/** A public type that leads to one of these would show an app the whole core. */
const INTERNALS = /-private\/(core|track\/track|engine\/(?!types)[\w/-]+|playback\/.*)\.d\.ts$/;
const PUBLIC_HOOKS =
  /^_(audioDuration|currentPosition|measuredSeekable|set(PlaybackSpeed|Position|Volume)|super)$/;

const isPrivate = (name) => name.includes('-private');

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
  const entries = names.filter((name) => !isPrivate(name));
  const program = ts.createProgram(
    entries.map((name) => join(folder, name)),
    { types: [] },
  );
  return read(
    folder,
    names.filter((name) => program.getSourceFile(join(folder, name))),
  );
}

/** Fails if the types reach the core, or show an underscored member that the docs do not name. */
function checkLeaves(declarations) {
  for (const [name, text] of declarations) {
    if (INTERNALS.test(name)) fail(`A public type imports ${name}. Move the type to a leaf file.`);
    const members = text.match(/(?<=^ +(?:readonly |get |set |static |abstract )*)_\w+/gm) ?? [];
    const leak = members.find((member) => !PUBLIC_HOOKS.test(member));
    if (leak) fail(`${name} shows ${leak}. Mark it @internal.`);
  }
}

function write(declarations) {
  rmSync(COMMITTED, { recursive: true, force: true });
  for (const [name, text] of declarations) {
    mkdirSync(dirname(join(COMMITTED, name)), { recursive: true });
    writeFileSync(join(COMMITTED, name), text);
  }
}

const declarations = compile();
checkLeaves(declarations);
if (!process.argv.includes('--check')) write(declarations);
else if (!isDeepStrictEqual(declarations, read(COMMITTED, namesIn(COMMITTED))))
  fail('`declarations/` is out of date. Run `npm run declarations`, and commit the result.');
