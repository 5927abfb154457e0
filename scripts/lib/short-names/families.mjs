import ts from 'typescript';
import { isOwn, partsOf } from './source.mjs';

/** Each pair of types such that a value of the first may be used as the second. */
function* flowsIn({ checker, nodes }) {
  const typeOf = (node) => checker.getTypeAtLocation(node);
  for (const node of nodes) {
    const { parent } = node;
    if (ts.isHeritageClause(node)) {
      for (const base of node.types) yield [typeOf(parent), typeOf(base)];
    } else if (ts.isExpression(node)) {
      yield [typeOf(node), checker.getContextualType(node)];
      const isPassedOn =
        ts.isAsExpression(parent) ||
        ts.isConditionalExpression(parent) ||
        ts.isBinaryExpression(parent);
      if (isPassedOn) yield [typeOf(node), typeOf(parent)];
    }
  }
}

/**
 * Sorts the declarations of members into families, each of which must go by one name: a class's
 * member and the interface's that it stands for, say. Gives a declaration's family, as a set.
 */
export function familiesOf(source, sites) {
  const { checker } = source;
  const families = new Map();
  const familyOf = (node) => families.get(node) ?? families.set(node, new Set([node])).get(node);

  function unite(declarations) {
    const [family, ...others] = new Set(declarations.map(familyOf));
    for (const node of others.flatMap((other) => [...other])) families.set(node, family.add(node));
  }

  const seen = new Map();
  function relate(one, other) {
    if (one === other || seen.get(one)?.has(other)) return;
    seen.set(one, (seen.get(one) ?? new Set()).add(other));
    if (one.target && one.target === other.target && one.objectFlags & ts.ObjectFlags.Reference)
      return relateEach(checker.getTypeArguments(one), checker.getTypeArguments(other));

    const [signature, wanted] = [one, other].map((type) => type.getCallSignatures()[0]);
    const typesIn = (call) => [
      call.getReturnType(),
      ...call.parameters.map(checker.getTypeOfSymbol),
    ];
    if (signature && wanted) relateEach(typesIn(signature), typesIn(wanted));

    for (const member of other.getProperties()) {
      const pair = [member, one.getProperty(member.name)];
      const declarations = pair.flatMap((symbol) => symbol?.declarations ?? []);
      if (!pair[1] || !declarations.some(isOwn)) continue;
      unite(declarations);
      relateAll(...pair.map(checker.getTypeOfSymbol));
    }
  }

  function relateAll(ones, others) {
    const objectsIn = (type) =>
      partsOf(type && (checker.getBaseConstraintOfType(type) ?? type)).filter(
        ({ flags }) => flags & ts.TypeFlags.StructuredType,
      );
    for (const one of objectsIn(ones)) for (const other of objectsIn(others)) relate(one, other);
  }

  const relateEach = (ones, others) => ones.forEach((one, n) => relateAll(one, others[n]));

  for (const { declarations } of sites) if (declarations.length) unite(declarations);
  for (const flow of flowsIn(source)) relateAll(...flow);
  return familyOf;
}
