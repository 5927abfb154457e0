import { join, relative, sep } from 'node:path';
import { ROOT } from '../lib/system.mjs';

const DECLARATIONS = join(ROOT, 'declarations');

const moduleName = (file) =>
  relative(DECLARATIONS, file.fileName)
    .replaceAll(sep, '/')
    .replace(/^addon-test-support/, 'ember-stereo/test-support')
    .replace(/^addon/, 'ember-stereo')
    .replace(/(\/index)?\.d\.ts$/, '');

const isDefault = ({ name }) => name === 'default';

/** All that an app can import, as `{ module, name, symbol }`: short paths, then defaults, first. */
export function publicExports(context) {
  const { checker, program } = context;
  return program
    .getSourceFiles()
    .map((file) => ({ file, module: moduleName(file) }))
    .filter(({ module }) => module.startsWith('ember-stereo') && !module.includes('-private'))
    .flatMap(({ file, module }) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((symbol) => ({
        module,
        name: symbol.name,
        symbol: context.resolveAliasedSymbol(symbol),
      })),
    )
    .sort((a, b) => a.module.length - b.module.length || isDefault(b) - isDefault(a));
}
