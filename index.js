'use strict';

module.exports = {
  name: require('./package').name,

  options: {
    babel: {
      plugins: [
        require.resolve('ember-concurrency/async-arrow-task-transform'),
        require.resolve('ember-auto-import/babel-plugin'),
      ],
    },
  },
};
