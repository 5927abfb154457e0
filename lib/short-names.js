'use strict';

/** In the order that a minifier uses them, which compresses best. */
const LETTERS = 'etnrisoaulchdfpmgbyvwkxzjq_$ETNRISOAULCHDFPMGBYVWKXZJQ';

const shortName = (n) =>
  LETTERS[n % LETTERS.length] +
  (n < LETTERS.length ? '' : shortName(Math.floor(n / LETTERS.length) - 1));

/**
 * A Babel plugin for production builds, which shortens the names that a minifier cannot.
 * `members` gives the new names of internal members: scripts/lib/internal-names.mjs finds them.
 */
function plugin({ types }, { members }) {
  const shortNames = new Map(Object.entries(members));

  function rename(node, field) {
    const short =
      !node.computed && node[field].type === 'Identifier' && shortNames.get(node[field].name);
    if (short) Object.assign(node, { [field]: types.identifier(short), shorthand: false });
  }

  function renameMembers({ node }) {
    types.traverseFast(node, (each) => {
      if (each.property) rename(each, 'property');
      else if (each.key) rename(each, 'key');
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

module.exports = Object.assign(plugin, { shortName });
