// Chooses the members that an entry lists, and their order.
import { ReflectionKind } from 'typedoc';
import { entriesOf, entryNamed, linkTo, removeMembers } from './reflections.mjs';

/** Whatever has all the members of one of these links to it. Each comes before those it extends. */
const SHARED = [
  ...['Hifi', 'Stereo', 'BaseSound', 'Sound'],
  ...['SoundOptions', 'LoadOptions', 'SoundEvents', 'TaskEvents'],
];
/** Their members are not listed, so a type that extends one says so. */
const BUILT_IN = ['Error', 'HTMLElement', 'Promise'];
const EMBER_HOOKS = ['constructor', 'willDestroy'];

const keyOf = ({ name, flags }) => `${flags.isStatic ? 'static ' : ''}${name.replace('@', '')}`;

const hasComment = (member) => [member, ...member.getAllSignatures()].some((each) => each.comment);

function linkToShared(context, list, shared) {
  const declarationOf = (member) => context.getSymbolFromReflection(member).declarations?.[0];
  const originals = new Map(shared.children.map((member) => [keyOf(member), member]));
  const common = list.children.filter((member) => originals.has(keyOf(member)));
  if (list === shared || common.length < originals.size) return;
  // A component has all the names of a helper's options, but its `@load` is its own.
  if (shared.name === 'SoundOptions' && list.name === 'Arguments') return;
  const addsNothing = (member) =>
    declarationOf(member) === declarationOf(originals.get(keyOf(member))) ||
    (list.kindOf(ReflectionKind.Class) && member.inheritedFrom) ||
    (member.overwrites && !hasComment(member));
  removeMembers(list, (member) => common.includes(member) && addsNothing(member));
  list.alsoHas.push(linkTo(shared));
}

export function chooseMembers(context) {
  const entries = entriesOf(context.project);
  const sections = entries.flatMap((entry) => entry.getChildrenByKind(ReflectionKind.Interface));
  const lists = [...entries, ...sections];
  for (const list of lists) {
    removeMembers(list, ({ name }) => EMBER_HOOKS.includes(name));
    list.alsoHas = list.extendedTypes?.filter(({ name }) => BUILT_IN.includes(name)) ?? [];
    delete list.extendedTypes;
  }
  for (const shared of SHARED.map((name) => entryNamed(context.project, name)))
    for (const list of lists) if (list.children) linkToShared(context, list, shared);
}

/** A class is put together from layers, so only the alphabet gives its members a useful order. */
export function sortMembers(context) {
  for (const entry of entriesOf(context.project))
    if (entry.getChildrenByKind(ReflectionKind.Accessor).length)
      entry.children.sort((a, b) => keyOf(a).localeCompare(keyOf(b), 'en'));
}
