'use strict';

const { existsSync, readFileSync } = require('node:fs');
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

/** Ember's own copy of '@glimmer/tracking', if it is new enough to say where that is. */
function emberTracking(emberSource) {
  const module =
    emberSource.pkg['ember-addon']?.['renamed-modules']?.['@glimmer/tracking/index.js'];
  return module && [require.resolve('./lib/ember-tracking'), { module }];
}

/** The table is written when the addon is packed. It holds only while no file in it has changed. */
function shortNames() {
  const table = join(__dirname, 'declarations/short-names.json');
  const { hashOf } = require('./lib/short-names');
  const isUnchanged = ([hash, { path }]) =>
    hash === hashOf(readFileSync(join(__dirname, path), 'utf8'));
  const isPacked = existsSync(table) && !existsSync(join(__dirname, 'tests'));
  const holds = isPacked && Object.entries(require(table)).every(isUnchanged);
  // The hash is there for Babel's cache.
  const options = holds ? { table, hash: hashOf(readFileSync(table)) } : {};
  return [require.resolve('./lib/short-names'), options];
}

function plainTasks(addon) {
  const { version } = addon.addons.find(({ name }) => name === 'ember-concurrency')?.pkg ?? {};
  return require('./lib/plain-tasks').suits(version) && require.resolve('./lib/plain-tasks');
}

/** The components' styles, where a classic build looks for vendor.css. Embroider follows imports. */
function classicStyles(tree, name) {
  const destDir = `${name}/__COMPILED_STYLES__`;
  return new Funnel(tree, { include: [`${name}/**/*.css`], destDir });
}

module.exports = {
  name: require('./package').name,

  options: {
    // Babel's own transform of decorators rewrites every class field and private name, whatever
    // the app's targets, and adds a fifth to the download. decorator-transforms does not.
    'ember-cli-babel': { disableDecoratorTransforms: true, enableTypeScriptTransform: true },
  },

  included(...args) {
    const emberSource = this.project.findAddonByName('ember-source');
    const isProduction = process.env.EMBER_ENV === 'production';
    const plugins = [
      require.resolve('./lib/classic-imports'),
      [
        require.resolve('@babel/plugin-transform-typescript'),
        // An import that only a template uses looks unused.
        { allowDeclareFields: true, onlyRemoveTypeImports: true },
      ],
      isBefore41(emberSource) ? require.resolve('./lib/older-ember') : emberTracking(emberSource),
      isProduction && require.resolve('./lib/lean-decorators'),
      isProduction && require.resolve('./lib/no-test-waiters'),
      isProduction && shortNames(),
      isProduction && require.resolve('./lib/short-syntax'),
      require.resolve('ember-concurrency/async-arrow-task-transform'),
      isProduction && plainTasks(this),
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

  setupPreprocessorRegistry(type, registry) {
    if (type !== 'self') return;
    registry.add('js', {
      name: 'ember-stereo-components',
      toTree: (tree) => mergeTrees([new TemplateTags(tree), classicStyles(tree, this.name)]),
    });
  },
};
