// ESLint rules for the shape of addon/, as docs/architecture.md draws it. They are our own because
// eslint-plugin-import's `no-cycle` passes over imports of types.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { ROOT } from './system.mjs';

const ADDON = join(ROOT, 'addon');
const TEST_SUPPORT = join(ROOT, 'addon-test-support');
const EMBER = /^(@ember\/|@glimmer\/|ember-(?!stereo))/;

const nameOf = (file) => relative(ADDON, file).replaceAll(sep, '/');
const isUnder = (file, places) => places.some((place) => nameOf(file).startsWith(place));

/** Where a specifier points, with no extension added. A package has no path. */
function pathOf(specifier, importer) {
  if (specifier.startsWith('.')) return join(dirname(importer), specifier);
  const own = /^ember-stereo(\/test-support)?(?:\/(.*))?$/.exec(specifier);
  return own && join(own[1] ? TEST_SUPPORT : ADDON, own[2] ?? '');
}

function resolveImport(specifier, importer) {
  const path = pathOf(specifier, importer);
  if (!path) return undefined;
  const endings = /\.g?ts$/.test(path) ? [''] : ['.ts', '.gts', '/index.ts'];
  return endings.map((ending) => join(path + ending)).find(existsSync);
}

/** Static, dynamic and type imports alike. `file` is missing for a package. */
function importsIn(text, importer) {
  return ts.preProcessFile(text).importedFiles.map(({ fileName, pos }) => ({
    specifier: fileName,
    file: resolveImport(fileName, importer),
    at: pos,
  }));
}

const saved = new Map();

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (saved.get(file)?.mtimeMs !== mtimeMs) {
    saved.set(file, { mtimeMs, imports: importsIn(readFileSync(file, 'utf8'), file) });
  }
  return saved.get(file).imports;
}

/** The shortest chain of imports from `first` to one that `isGoal`, as text. */
function chainTo(first, isGoal) {
  const label = ({ file, specifier }) => (file ? nameOf(file) : specifier);
  const seen = new Set();
  const queue = [[first]];
  for (const chain of queue) {
    const last = chain.at(-1);
    if (isGoal(last)) return chain.map(label).join(' → ');
    if (!last.file || seen.has(last.file)) continue;
    seen.add(last.file);
    queue.push(...importsOf(last.file).map((next) => [...chain, next]));
  }
  return undefined;
}

/** A rule that reports each import of which `faultOf(import, importer, options)` has something to say. */
const importRule = (faultOf) => ({
  meta: { type: 'problem', schema: false },
  create: (context) => ({
    Program() {
      const { filename, options, sourceCode } = context;
      for (const found of importsIn(sourceCode.text, filename)) {
        const message = faultOf(found, filename, options[0]);
        if (message) context.report({ loc: sourceCode.getLocFromIndex(found.at), message });
      }
    },
  }),
});

const rules = {
  'no-cycle': importRule((found, importer) => {
    const chain = chainTo(found, ({ file }) => file === importer);
    return chain && `This import makes a cycle: ${chain}`;
  }),

  /** Takes the layers from the top down, each a list of places in addon/. */
  'downward-imports': importRule(({ file }, importer, layers) => {
    if (!file) return undefined;
    const depthOf = (one) => layers.findIndex((places) => isUnder(one, places));
    const stray = [importer, file].find((one) => depthOf(one) < 0);
    if (stray) return `${nameOf(stray)} is in none of the layers of eslint.config.mjs.`;
    return depthOf(file) < depthOf(importer) && `${nameOf(file)} is in a higher layer.`;
  }),

  /** Takes the places in addon/ that these files may not import from. */
  'no-import-from': importRule(
    ({ file }, importer, places) =>
      file && isUnder(file, places) && `Go through the service, not to ${nameOf(file)}.`,
  ),

  /** Takes a folder whose members may not import from one another. */
  'no-sibling-import': importRule(({ file }, importer, folder) => {
    if (!file || !isUnder(file, [folder])) return undefined;
    const memberOf = (one) => nameOf(one).slice(folder.length).split(/[/.]/)[0];
    return memberOf(file) !== memberOf(importer) && `The members of ${folder} stay apart.`;
  }),

  'no-ember': importRule((found) => {
    const chain = chainTo(found, ({ specifier }) => EMBER.test(specifier));
    return chain && `This layer is plain TypeScript, but this import brings in Ember: ${chain}`;
  }),
};

export default { rules };
