'use strict';

const { createRequire } = require('node:module');
const { join } = require('node:path');
const Funnel = require('broccoli-funnel');
const mergeTrees = require('broccoli-merge-trees');
const TemplateTags = require('./lib/template-tags');

/** Whether the app's Ember is older than 4.1, which brought `@service` and `@cached`. */
function isBefore41(emberSource) {
  const [major, minor] = emberSource.pkg.version.split('.').map(Number);
  return major < 4 || (major === 4 && minor < 1);
}

/**
 * What ember-cli-htmlbars would add. No version of it will do: 7 refuses to install beside
 * Ember 3.28, and 6 breaks the build of Ember 7. Embroider takes this out and compiles by itself.
 */
function templateCompilation(project, emberSource) {
  const fromApp = createRequire(join(project.root, 'package.json'));
  const compilerPath =
    emberSource.absolutePaths?.templateCompiler ??
    fromApp.resolve('ember-source/ember-template-compiler/index.js');
  return [require.resolve('babel-plugin-ember-template-compilation'), { compilerPath }];
}

function hasTestHelpers() {
  try {
    return !!require.resolve('@ember/test-helpers');
  } catch {
    return false;
  }
}

/** The components' styles, where a classic build looks for vendor.css. Embroider follows imports. */
function classicStyles(tree, name) {
  const destDir = `${name}/__COMPILED_STYLES__`;
  return new Funnel(tree, { include: [`${name}/**/*.css`], destDir });
}

module.exports = {
  name: require('./package').name,

  options: {
    // decorator-transforms compiles them, as in a new Ember app. Babel's transform would also turn
    // every `#name` into a WeakMap and helper calls, which an app's source maps cannot undo.
    'ember-cli-babel': { disableDecoratorTransforms: true },
  },

  included(...args) {
    const emberSource = this.project.findAddonByName('ember-source');
    const plugins = [
      require.resolve('./lib/classic-imports'),
      [
        require.resolve('@babel/plugin-transform-typescript'),
        // The default settings would drop an import that only a template uses.
        { allowDeclareFields: true, onlyRemoveTypeImports: true },
      ],
      isBefore41(emberSource) && require.resolve('./lib/older-ember'),
      require.resolve('ember-concurrency/async-arrow-task-transform'),
      require.resolve('ember-auto-import/babel-plugin'),
      templateCompilation(this.project, emberSource),
      [
        require.resolve('decorator-transforms'),
        { runtime: { import: 'ember-stereo/-private/utils/decorator-runtime' } },
      ],
    ].filter(Boolean);
    // A new object, since every instance of the addon shares `options` through its prototype.
    this.options = { ...this.options, babel: { plugins } };
    this._super.included.apply(this, args);
  },

  /** A classic development build takes in test support, and fails if its optional peer is missing. */
  treeForAddonTestSupport(tree) {
    return hasTestHelpers() ? this._super.treeForAddonTestSupport.call(this, tree) : undefined;
  },

  setupPreprocessorRegistry(type, registry) {
    if (type !== 'self') return;
    registry.add('js', {
      name: 'ember-stereo-components',
      toTree: (tree) => mergeTrees([new TemplateTags(tree), classicStyles(tree, this.name)]),
    });
  },
};
