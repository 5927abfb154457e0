// Gives each entry the line that imports it, and fails for a public export that has no entry.
import { ReflectionKind } from 'typedoc';
import { publicExports } from './public-exports.mjs';

/** The registry has the helpers and components once more, for Glint. */
const LEFT_OUT = ['ember-stereo/template-registry'];

function importLine(entry, { module, name }) {
  const isType = entry.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);
  const binding = name === 'default' ? entry.name : `{ ${name} }`;
  return `import ${isType ? 'type ' : ''}${binding} from '${module}'`;
}

export function addImports(context) {
  for (const exported of publicExports(context)) {
    const { module, name, symbol } = exported;
    if (LEFT_OUT.includes(module)) continue;
    const entry = context.getReflectionFromSymbol(symbol);
    if (entry) entry.importLine ??= importLine(entry, exported);
    else
      context.logger.validationWarning(
        `The export \`${name}\` of ${module} is on no page. Add it in scripts/reference/pages.`,
      );
  }
}
