import shortNames from '../../lib/short-names.js';

const { shortName } = shortNames;

/**
 * Gives `{ name: shortName }`, the shortest to those that come first. Two names get the same one
 * only if no object has both: each of the `groups` lists the members of one type. A name that is
 * `unshared` may be looked for on, or spread into, an object of any type. It gets a short name of
 * its own, with a capital, which no `#name` that is made plain has.
 */
export function assignShortNames(names, { groups, unshared, reserved }) {
  const rivals = new Map(names.map((name) => [name, new Set()]));
  for (const group of groups) {
    const own = group.filter((name) => rivals.has(name));
    for (const name of own) own.forEach((other) => rivals.get(name).add(other));
  }
  const assigned = new Map();

  function firstFree(name) {
    const others = unshared.has(name) ? names : [...rivals.get(name)];
    const taken = new Set(others.map((other) => assigned.get(other)));
    for (let n = 0; ; n++) {
      const short = unshared.has(name) ? capitalise(shortName(n)) : shortName(n);
      const isMarked = !unshared.has(name) || /^[A-Z]/.test(short);
      if (isMarked && !taken.has(short) && !reserved.has(short)) return short;
    }
  }

  for (const name of names) assigned.set(name, firstFree(name));
  return Object.fromEntries(assigned);
}

const capitalise = (text) => text[0].toUpperCase() + text.slice(1);
