import shortNames from '../../../lib/short-names.js';

/** The first names compress best, so they go to members that can share them. */
const KEPT_FOR_SHARING = 28;

/**
 * Gives each of the `members` a short name, the shortest to those that come first. Two get the same
 * one only if no object has both: each of the `groups` lists the members of one type. One that is
 * `unshared` may be looked for on, or spread into, an object of any type, and so stands alone.
 */
export function assign(members, { groups, unshared, reserved }) {
  const rivals = new Map(members.map((member) => [member, new Set(unshared)]));
  for (const group of groups) {
    const own = group.filter((member) => rivals.has(member));
    for (const member of own) own.forEach((other) => rivals.get(member).add(other));
  }
  const assigned = new Map();
  for (const member of members) {
    const others = unshared.has(member) ? members : [...rivals.get(member)];
    const taken = new Set(others.map((other) => assigned.get(other)));
    const isFree = (short) => !taken.has(short) && !reserved.has(short);
    let n = unshared.has(member) ? KEPT_FOR_SHARING : 0;
    while (!isFree(shortNames.shortName(n))) n++;
    assigned.set(member, shortNames.shortName(n));
  }
  return assigned;
}
