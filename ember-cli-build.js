'use strict';

const { join } = require('node:path');
const Funnel = require('broccoli-funnel');
const mergeTrees = require('broccoli-merge-trees');
const EmberAddon = require('ember-cli/lib/broccoli/ember-addon');
const Examples = require('./scripts/lib/examples.cjs');

const LIVE_WAITERS = {
  enforce: 'pre',
  test: require.resolve('@ember/test-waiters'),
  loader: require.resolve('./scripts/lib/live-waiters.cjs'),
};

/**
 * In this project, though not in an app, ember-cli-typescript would run plain `tsc` at each build,
 * which cannot read `.gts`. Being a dependency is enough for it to turn TypeScript on.
 */
function skipPlainTypeCheck(project) {
  project.initializeAddons();
  project.addons = project.addons.filter(({ name }) => name !== 'ember-cli-typescript');
}

module.exports = function (defaults) {
  skipPlainTypeCheck(defaults.project);

  // The test command runs the generator in a scratch project, and its output is tested with the rest.
  const generated = process.env.GENERATED_PROJECT;
  const withGenerated = (tree, folder) =>
    generated ? mergeTrees([tree, join(generated, folder)]) : tree;
  const browserTests = new Funnel('tests', { exclude: ['dummy/**', 'host/**', 'types/**'] });

  return new EmberAddon(defaults, {
    autoImport: {
      webpack: {
        module: { rules: [LIVE_WAITERS] },
        // ember-auto-import 2.13 cannot read what webpack 5.114 has minified. Terser does it afterwards.
        optimization: { minimize: false },
      },
    },
    trees: {
      app: withGenerated('tests/dummy/app', 'app'),
      tests: withGenerated(mergeTrees([browserTests, new Examples(__dirname)]), 'tests'),
    },
  }).toTree();
};
