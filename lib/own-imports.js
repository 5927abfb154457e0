'use strict';

/**
 * A Babel plugin for classic builds. There ember-auto-import can split off only npm packages, and
 * the addon's own lazy parts are already in vendor.js, so `import()` of one becomes a look-up.
 * Embroider splits them for real: it leaves `import()` alone, and this finds nothing to change.
 */
module.exports = function ({ template }) {
  const lookUp = template.expression('new Promise((resolve) => resolve(globalThis.require(NAME)))');
  const visitor = {
    CallExpression(path) {
      const [name] = path.node.arguments;
      const isOwn =
        path.node.callee.name === 'emberAutoImportDynamic' &&
        name.value?.startsWith('ember-stereo/');
      if (isOwn) path.replaceWith(lookUp({ NAME: name }));
    },
  };
  return {
    name: 'ember-stereo-own-imports',
    visitor: { Program: { exit: (path) => path.traverse(visitor) } },
  };
};
