'use strict';

/** A Babel plugin for Ember before 4.1, where `service` is named `inject` and `cached` is missing. */
module.exports = function ({ types }) {
  const named = (path, name) =>
    path.get('specifiers').find(({ node }) => node.imported?.name === name);

  const visitor = {
    ImportDeclaration(path) {
      const source = path.node.source.value;
      if (source === '@ember/service') {
        named(path, 'service')?.set('imported', types.identifier('inject'));
      } else if (source === '@glimmer/tracking' && named(path, 'cached')) {
        path.node.source = types.stringLiteral('ember-stereo/-private/utils/older-tracking');
      }
    },
  };

  return {
    name: 'ember-stereo-older-ember',
    visitor: { Program: (program) => program.traverse(visitor) },
  };
};
