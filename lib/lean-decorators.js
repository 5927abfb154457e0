'use strict';

/** These make their field an accessor on the prototype, so an instance has nothing to set up. */
const ACCESSORS = ['service', 'tracked'];

/**
 * A Babel plugin for production builds. decorator-transforms gives each decorated field a static
 * block, and a private field that sets it up. This drops the needless fields and joins the blocks.
 */
module.exports = function ({ types }) {
  const makesAccessors = ({ decorators }) =>
    (decorators ?? []).every(({ expression }) => ACCESSORS.includes(expression.name));

  /** `#name = (initialize(this, 'name'), void 0)` */
  const isSetUp = (member) =>
    member.type === 'ClassPrivateProperty' &&
    !member.loc &&
    member.value?.type === 'SequenceExpression';

  function tidy(body) {
    const members = [];
    for (const member of body.body.filter((each) => !isSetUp(each))) {
      const joinsLast = [member, members.at(-1)].every(
        (each) => types.isStaticBlock(each) && !each.loc,
      );
      if (joinsLast) members.at(-1).body.push(...member.body);
      else members.push(member);
    }
    body.body = members;
  }

  return {
    name: 'ember-stereo-lean-decorators',
    visitor: {
      Program: {
        enter({ node }, state) {
          state.isSafe = true;
          types.traverseFast(node, (each) => {
            if (types.isClassProperty(each)) state.isSafe &&= makesAccessors(each);
          });
        },
        exit({ node }, { isSafe }) {
          if (isSafe) types.traverseFast(node, (each) => types.isClassBody(each) && tidy(each));
        },
      },
    },
  };
};
