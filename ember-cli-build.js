'use strict';

const { join } = require('node:path');
const Funnel = require('broccoli-funnel');
const mergeTrees = require('broccoli-merge-trees');
const EmberAddon = require('ember-cli/lib/broccoli/ember-addon');
const Examples = require('./scripts/lib/examples.cjs');

module.exports = function (defaults) {
  // The test command runs the generator in a scratch project, and its output is tested with the rest.
  const generated = process.env.GENERATED_PROJECT;
  const withGenerated = (tree, folder) =>
    generated ? mergeTrees([tree, join(generated, folder)]) : tree;
  const browserTests = new Funnel('tests', { exclude: ['dummy/**', 'host/**', 'types/**'] });

  return new EmberAddon(defaults, {
    'ember-cli-babel': { enableTypeScriptTransform: true },
    trees: {
      app: withGenerated('tests/dummy/app', 'app'),
      tests: withGenerated(mergeTrees([browserTests, new Examples(__dirname)]), 'tests'),
    },
  }).toTree();
};
