'use strict';

const { createHash } = require('node:crypto');

/** In the order that a minifier uses them, which compresses best. */
const LETTERS = 'etnrisoaulchdfpmgbyvwkxzjq_$ETNRISOAULCHDFPMGBYVWKXZJQ';

const shortName = (n) =>
  LETTERS[n % LETTERS.length] +
  (n < LETTERS.length ? '' : shortName(Math.floor(n / LETTERS.length) - 1));

const hashOf = (text) => createHash('sha1').update(text).digest('hex');

/**
 * A Babel plugin for production builds, which shortens the names that a minifier cannot.
 * `table` is the path of what scripts/lib/short-names found out about the internal members.
 */
function plugin({ types }, { table }) {
  const files = table ? require(table) : {};

  /** In a class that no app can reach, `#names` become plain ones, and need no declaration. */
  function renameMembers({ node }, { file }) {
    const { names = {}, hiddenClasses = [] } = files[hashOf(file.code)] ?? {};
    const isBare = (member) => types.isClassProperty(member) && !member.value && !member.decorators;
    types.traverseFast(node, (each) => {
      const field = each.property ? 'property' : 'key';
      const short = !each.computed && names[each[field]?.start];
      if (!short) return;
      const type = each.type.replace('ClassPrivate', 'Class');
      Object.assign(each, {
        type,
        [field]: types.identifier(short),
        computed: false,
        shorthand: false,
      });
    });
    types.traverseFast(node, (each) => {
      if (types.isClassDeclaration(each) && hiddenClasses.includes(each.id?.name))
        each.body.body = each.body.body.filter((member) => !isBare(member));
    });
  }

  /** A minifier gives each `#name` in the bundle its own letters, though classes could share them. */
  function renamePrivates({ node }) {
    const [order, found] = [new Map(), new Set()];
    types.traverseFast(node, (each) => each.type === 'PrivateName' && found.add(each));
    for (const name of found) {
      if (!order.has(name.id.name)) order.set(name.id.name, order.size);
      name.id = types.identifier(shortName(order.get(name.id.name)));
    }
  }

  return {
    name: 'ember-stereo-short-names',
    // Compiled decorators spell out their members' names, and add `#names` of their own.
    visitor: { Program: { enter: renameMembers, exit: renamePrivates } },
  };
}

module.exports = Object.assign(plugin, { hashOf, shortName });
