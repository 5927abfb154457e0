import { fileURLToPath } from 'node:url';
import { babelCompatSupport, templateCompatSupport } from '@embroider/compat/babel';

const decoratorRuntime = fileURLToPath(import.meta.resolve('decorator-transforms/runtime-esm'));

export default {
  plugins: [
    [
      '@babel/plugin-transform-typescript',
      { allExtensions: true, allowDeclareFields: true, onlyRemoveTypeImports: true },
    ],
    ['babel-plugin-ember-template-compilation', { transforms: templateCompatSupport() }],
    ['module:decorator-transforms', { runtime: { import: decoratorRuntime } }],
    ...babelCompatSupport(),
  ],
  generatorOpts: { compact: false },
};
