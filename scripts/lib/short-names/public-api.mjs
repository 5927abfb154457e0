import ts from 'typescript';
import { isOwn, isPrivate } from './source.mjs';

const isTaggedInternal = (symbol) => symbol?.getJsDocTags().some(({ name }) => name === 'internal');

/** Every type and member that an app can get to from the exports outside `-private`. */
export function publicApi({ checker, files }) {
  function typesOf(exported) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    // A class that is exported as a type gives an app no constructor to call.
    const isTypeOnly = exported.declarations.some(ts.isTypeOnlyExportDeclaration);
    return [
      checker.getDeclaredTypeOfSymbol(symbol),
      ...(isTypeOnly ? [] : [checker.getTypeOfSymbol(symbol)]),
    ];
  }
  const members = new Set();
  const types = new Set(
    files
      .filter((file) => !isPrivate(file))
      .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(file)))
      .flatMap(typesOf),
  );
  const add = (more) =>
    more?.forEach((type) => type && !isTaggedInternal(type.symbol) && types.add(type));
  for (const type of types) {
    add(type.types);
    add(type.aliasTypeArguments);
    add([checker.getBaseConstraintOfType(type)]);
    if (type.objectFlags & ts.ObjectFlags.Reference) add(checker.getTypeArguments(type));
    const isMapped = type.objectFlags & ts.ObjectFlags.Mapped;
    if (!isMapped && !type.symbol?.declarations?.some(isOwn)) continue;
    add(checker.getIndexInfosOfType(type).map((info) => info.type));
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      add([signature.getReturnType(), ...signature.parameters.map(checker.getTypeOfSymbol)]);
    }
    for (const member of type.getProperties()) {
      const isHidden = member.name.startsWith('#') || isTaggedInternal(member);
      members.add(member);
      if (!isHidden && member.declarations?.some(isOwn)) add([checker.getTypeOfSymbol(member)]);
    }
  }
  return { members: [...members], types: [...types] };
}

/** The classes that have no relatives, and of which no app can get an instance. */
export function hiddenClasses({ nodes }, api) {
  const classes = nodes.filter(ts.isClassDeclaration);
  const baseOf = (node) =>
    node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const bases = new Set(classes.map((node) => baseOf(node)?.expression.text));
  const shown = new Set(api.types.flatMap(({ symbol }) => symbol?.declarations ?? []));
  return new Set(
    classes.filter(
      (node) => isPrivate(node) && !shown.has(node) && !baseOf(node) && !bases.has(node.name.text),
    ),
  );
}
