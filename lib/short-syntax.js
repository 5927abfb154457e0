'use strict';

/**
 * A Babel plugin for production builds. It writes `let` for `const`, and arrows for functions,
 * which a minifier may not do because it cannot know that no function is called with `new`.
 */
module.exports = function ({ types }) {
  function canBeArrow(node) {
    let needsOwnScope = node.generator;
    types.traverseFast(node, (each) => {
      needsOwnScope ||= each.type === 'ThisExpression' || each.name === 'arguments';
    });
    return !needsOwnScope;
  }

  const arrowFor = ({ params, body, async }) => types.arrowFunctionExpression(params, body, async);

  return {
    name: 'ember-stereo-short-syntax',
    visitor: {
      VariableDeclaration({ node, scope }) {
        if (node.kind === 'const' && !scope.path.isProgram()) node.kind = 'let';
      },
      FunctionExpression: {
        exit(path) {
          if (!path.node.id && canBeArrow(path.node)) path.replaceWith(arrowFor(path.node));
        },
      },
      FunctionDeclaration: {
        exit(path) {
          const { node, parentPath: parent } = path;
          if (parent.isExportDefaultDeclaration() || !canBeArrow(node)) return;
          const { referencePaths } = parent.scope.getBinding(node.id.name);
          const needsHoisting = referencePaths.some(
            (use) => use !== parent && !(use.node.start > node.start),
          );
          if (needsHoisting) return;
          const declarator = types.variableDeclarator(node.id, arrowFor(node));
          parent.scope.removeBinding(node.id.name);
          path.replaceWith(types.variableDeclaration('const', [declarator]));
        },
      },
    },
  };
};
