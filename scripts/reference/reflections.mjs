// What the other files here need to read and add to TypeDoc's reflections.
import { ReferenceType, ReflectionKind } from 'typedoc';

/** An entry is one export of a file in `pages/`. */
export const entriesOf = (project) => project.children.flatMap((page) => page.children);

export const entryNamed = (project, name) => entriesOf(project).find((each) => each.name === name);

export const declaredType = (context, entry) =>
  context.checker.getDeclaredTypeOfSymbol(context.getSymbolFromReflection(entry));

export const memberType = (context, member) =>
  context.checker.getTypeOfSymbol(context.getSymbolFromReflection(member));

export const linkTo = (entry) =>
  ReferenceType.createResolvedReference(entry.name, entry, entry.project);

/** The context that converts things as children of `parent`. */
const within = (context, parent) =>
  parent.isProject() ? context : within(context, parent.parent).withScope(parent);

export function setType(context, reflection, type) {
  reflection.type = context.converter.convertType(within(context, reflection), type);
}

export function removeMembers(parent, isUnwanted = () => true) {
  for (const member of parent.children?.filter(isUnwanted) ?? [])
    parent.project.removeReflection(member);
}

/** Shows `parent` as a list of these symbols, in place of its type or its own members. */
export function setMembers(context, parent, symbols) {
  parent.project.removeTypeReflections(parent.type);
  delete parent.type;
  removeMembers(parent);
  for (const symbol of symbols) context.converter.convertSymbol(within(context, parent), symbol);
}

/** Adds a labelled part to an entry, such as "Returns". */
export const addSection = (context, entry, label) =>
  within(context, entry).createDeclarationReflection(
    ReflectionKind.Interface,
    undefined,
    undefined,
    label,
  );

export const isSection = (member) => member.kindOf(ReflectionKind.Interface);
