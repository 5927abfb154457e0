'use strict';

const isRelative = (specifier) => specifier?.startsWith('.');

/**
 * A Babel plugin for the two kinds of import that a classic build lacks. It has all of the addon's
 * scripts in vendor.js, so `import('./part')` becomes a look-up, and all of its styles in
 * vendor.css, so `import './part.css'` goes. A library is split off only if it is imported directly.
 * Under Embroider all of these stay, and the bundler splits them.
 */
module.exports = function ({ template }) {
  const lookUp = template.expression('new Promise((resolve) => resolve(REQUIRE(NAME)))');

  function rewrite(program) {
    const requireName = program.scope.generateUid('require');
    let needsRequire = false;
    program.traverse({
      ImportDeclaration(path) {
        const specifier = path.node.source.value;
        if (isRelative(specifier) && specifier.endsWith('.css')) path.remove();
      },
      Import({ parentPath: call }) {
        const [specifier] = call.node.arguments;
        if (!isRelative(specifier.value)) return;
        call.replaceWith(lookUp({ REQUIRE: requireName, NAME: specifier }));
        needsRequire = true;
      },
    });
    if (!needsRequire) return;
    // loader.js gives every module a `require` that knows relative names.
    const [declaration] = program.unshiftContainer(
      'body',
      template.statement.ast`import ${requireName} from 'require';`,
    );
    program.scope.registerDeclaration(declaration);
  }

  return {
    name: 'ember-stereo-classic-imports',
    visitor: {
      Program(program, { file }) {
        const isClassic = file.get('@babel/plugin-transform-modules-*') === 'amd';
        if (isClassic) rewrite(program);
      },
    },
  };
};
