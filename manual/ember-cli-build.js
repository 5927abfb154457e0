'use strict';

// With any other extension, ember-cli would take the addon's file of this name, one folder up.
const { compatBuild } = require('@embroider/compat');
const EmberApp = require('ember-cli/lib/broccoli/ember-app');

module.exports = async function (defaults) {
  const { buildOnce } = await import('@embroider/vite');
  return compatBuild(new EmberApp(defaults, { tests: false }), buildOnce, {
    staticAppPaths: ['data', 'utils'],
  });
};
