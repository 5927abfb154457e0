'use strict';

module.exports = {
  name: require('./package').name,

  options: {
    // The source has no decorators. Their transform would also rewrite every class field and
    // private name, whatever the app's targets, and add a third to the download.
    'ember-cli-babel': { disableDecoratorTransforms: true },
    babel: {
      plugins: [
        require.resolve('ember-concurrency/async-arrow-task-transform'),
        require.resolve('ember-auto-import/babel-plugin'),
        require.resolve('./lib/own-imports'),
      ],
    },
  },
};
