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

  /** Whether a function is named above that place, or by a hoisted function that is. */
  function mayRunBefore(place, declaration, seen = new Set()) {
    if (seen.has(declaration.node)) return false;
    seen.add(declaration.node);
    const { referencePaths } = declaration.parentPath.scope.getBinding(declaration.node.id.name);
    return referencePaths.some((use) => {
      if (use.isExportDeclaration()) return false;
      if (!(use.node.start > place)) return true;
      const users = use
        .getAncestry()
        .filter((each) => each.isFunctionDeclaration() && each.node.id);
      return users.some((user) => mayRunBefore(place, user, seen));
    });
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
      // Other plugins move and add uses, so this is decided first.
      Program(program, state) {
        const declared = program
          .get('body')
          .map((each) => (each.isExportNamedDeclaration() ? each.get('declaration') : each))
          .filter((each) => each.isFunctionDeclaration());
        const unhoisted = declared.filter((each) => !mayRunBefore(each.node.start, each));
        state.arrows = new Set(unhoisted.map(({ node }) => node).filter(canBeArrow));
      },
      FunctionDeclaration: {
        exit(path, { arrows }) {
          const { node, parentPath: parent } = path;
          if (!arrows.has(node)) return;
          const declarator = types.variableDeclarator(node.id, arrowFor(node));
          parent.scope.removeBinding(node.id.name);
          const [declaration] = path.replaceWith(types.variableDeclaration('const', [declarator]));
          parent.scope.registerDeclaration(declaration);
        },
      },
    },
  };
};
