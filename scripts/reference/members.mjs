// Chooses the members that an entry lists, and their order.
import { ReflectionKind } from 'typedoc';
import ts from 'typescript';
import { entriesOf, entryNamed, isSection, linkTo, removeMembers } from './reflections.mjs';

const EMBER_HOOKS = ['constructor', 'willDestroy'];
/** Their members are not listed, so a type that extends one says so. */
const BUILT_IN = ['Error', 'HTMLElement', 'Promise'];
/** Whatever has all the members of one of these links to it. Each comes before those it has. */
const SHARED = ['Stereo', 'Sound', 'SoundOptions', 'LoadOptions', 'SoundEvents', 'TaskEvents'];

const hasComment = (member) => [member, ...member.getAllSignatures()].some((each) => each.comment);

/** A class whose base has an entry lists only what it adds, or says something new about. */
function linkToBase(list) {
  const [base] = list.extendedTypes ?? [];
  delete list.extendedTypes;
  const hasEntry = list.kindOf(ReflectionKind.Class) && base?.reflection;
  list.alsoHas = hasEntry || BUILT_IN.includes(base?.name) ? [base] : [];
  if (!hasEntry) return;
  removeMembers(list, (each) => each.inheritedFrom || (each.overwrites && !hasComment(each)));
  // What a member overrides may be on another page, where TypeDoc would not find it.
  for (const member of list.children ?? [])
    for (const each of [member, ...member.getAllSignatures()]) delete each.overwrites;
}

function linkToShared(context, list, shared) {
  // A component has all the names of a helper's options, but its `@load` is its own.
  if (list === shared || (shared.name === 'SoundOptions' && list.name === 'Arguments')) return;
  const hasName = ({ name }) => list.children?.some((each) => each.name.replace('@', '') === name);
  if (!shared.children.every(hasName)) return;
  const declarationOf = (member) => context.getSymbolFromReflection(member).declarations?.[0];
  const declarations = shared.children.map(declarationOf);
  removeMembers(list, (member) => declarations.includes(declarationOf(member)));
  list.alsoHas.push(linkTo(shared));
}

export function chooseMembers(context) {
  const entries = entriesOf(context.project);
  const lists = entries.flatMap((entry) => [entry, ...(entry.children?.filter(isSection) ?? [])]);
  for (const list of lists) {
    removeMembers(list, ({ name }) => EMBER_HOOKS.includes(name));
    linkToBase(list);
  }
  for (const shared of SHARED.map((name) => entryNamed(context.project, name)))
    for (const list of lists) linkToShared(context, list, shared);
}

const byName = (a, b) => b.flags.isStatic - a.flags.isStatic || a.name.localeCompare(b.name, 'en');

/** A class may be made of layers, and the words are many, so the alphabet is their best order. */
export function sortMembers(context) {
  const isClass = (entry) => context.getSymbolFromReflection(entry).flags & ts.SymbolFlags.Class;
  const isSorted = (entry) => isClass(entry) || ['Sound', 'Words'].includes(entry.name);
  for (const { children } of entriesOf(context.project).filter(isSorted))
    if (!children?.some(isSection)) children?.sort(byName);
}
