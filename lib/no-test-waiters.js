'use strict';

/**
 * A Babel plugin for production builds. Ember takes out `runInDebug(…)`, but too late for a
 * bundler to drop the test waiters that were imported for it alone.
 */
module.exports = () => ({
  name: 'ember-stereo-no-test-waiters',
  visitor: {
    Program(program) {
      const calls = program.scope.getBinding('runInDebug')?.referencePaths;
      if (!calls) return;
      for (const { parentPath: call } of calls) call.remove();
      program.scope.crawl();
      for (const statement of program.get('body')) {
        if (statement.node.source?.value !== '@ember/test-waiters') continue;
        const names = Object.keys(statement.getBindingIdentifiers());
        if (!names.some((name) => program.scope.getBinding(name).referenced)) statement.remove();
      }
    },
  },
});
