'use strict';

/** In the order that a minifier uses them, which compresses best. */
const LETTERS = 'etnrisoaulchdfpmgbyvwkxzjq_$';

const shortName = (n) =>
  LETTERS[n % LETTERS.length] +
  (n < LETTERS.length ? '' : shortName(Math.floor(n / LETTERS.length) - 1));

/**
 * A Babel plugin for production builds, which shortens the names that a minifier cannot.
 * scripts/lib/internal-names.mjs finds its options: `members` gives the new names of internal
 * members, and `hiddenClasses` have no relatives, and no instance that an app can get hold of.
 */
function plugin({ types }, { members = {}, hiddenClasses = [] }) {
  const shortNames = new Map(Object.entries(members));

  function rename(node, field) {
    const short =
      !node.computed && node[field].type === 'Identifier' && shortNames.get(node[field].name);
    if (short) Object.assign(node, { [field]: types.identifier(short), shorthand: false });
  }

  /** Gives each new name the next short one that is not `taken`. */
  function namer(taken = []) {
    const names = new Map();
    let next = 0;
    return (name) => {
      while (!names.has(name)) {
        const short = shortName(next++);
        if (!taken.includes(short)) names.set(name, short);
      }
      return types.identifier(names.get(name));
    };
  }

  /** Nobody is there to hide from, so `#names` become plain ones, which need no declaration. */
  function makePlain({ body }) {
    const nameFor = namer(body.body.map(({ key }) => key?.name));
    types.traverseFast(body, (each) => {
      const field = each.property ? 'property' : 'key';
      if (!types.isPrivateName(each[field])) return;
      Object.assign(each, { [field]: nameFor(each[field].id.name), computed: false });
      each.type = each.type.replace('ClassPrivate', 'Class');
    });
    const isBare = (member) => types.isClassProperty(member) && !member.value && !member.decorators;
    body.body = body.body.filter((member) => !isBare(member));
  }

  function renameMembers({ node }) {
    types.traverseFast(node, (each) => {
      if (each.property) rename(each, 'property');
      else if (each.key) rename(each, 'key');
    });
    types.traverseFast(node, (each) => {
      if (types.isClassDeclaration(each) && hiddenClasses.includes(each.id?.name)) makePlain(each);
    });
  }

  /** A minifier gives each `#name` in the bundle its own letters, though classes could share them. */
  function renamePrivates({ node }) {
    const [nameFor, found] = [namer(), new Set()];
    types.traverseFast(node, (each) => each.type === 'PrivateName' && found.add(each));
    for (const name of found) name.id = nameFor(name.id.name);
  }

  return {
    name: 'ember-stereo-short-names',
    // Compiled decorators spell out their members' names, and add `#names` of their own.
    visitor: { Program: { enter: renameMembers, exit: renamePrivates } },
  };
}

module.exports = Object.assign(plugin, { shortName });
