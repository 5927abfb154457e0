// Finds the members whose names nothing outside the addon can know, for lib/short-names.js.
import { relative } from 'node:path';
import ts from 'typescript';
import shortNames from '../../../lib/short-names.js';
import { ROOT } from '../system.mjs';
import { assign } from './assign.mjs';
import { familiesOf } from './families.mjs';
import { freeNames, isInCast } from './free-names.mjs';
import { hiddenClasses, publicApi } from './public-api.mjs';
import { isInLiteral, isPrivate, partsOf, readSource, sitesIn, typesInUse } from './source.mjs';

/** Gives the family of a declaration that may be shortened although others have its name. */
function closedFamilies(source, sites, api, hidden) {
  const { checker, nodes } = source;
  const familyOf = familiesOf(source, sites);
  const lookedUp = nodes.filter(ts.isElementAccessExpression).flatMap((node) => {
    const owner = checker.getNonNullableType(checker.getTypeAtLocation(node.expression));
    const keys = partsOf(checker.getTypeAtLocation(node.argumentExpression));
    return keys.flatMap((key) => (key.isStringLiteral() && owner.getProperty(key.value)) || []);
  });
  // An argument that may be anything, as an event's is, comes out again under a type of its own.
  const isUntyped = (node) =>
    checker.getContextualType(node)?.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  const passedOn = nodes
    .filter(ts.isCallExpression)
    .flatMap((call) => call.arguments.filter(isUntyped))
    .flatMap((node) => partsOf(checker.getTypeAtLocation(node)))
    .flatMap((type) => checker.getApparentType(type).getProperties());
  const fixed = new Set(
    [...api.members, ...lookedUp, ...passedOn].flatMap((one) => one.declarations ?? []),
  );
  const isPlain = (node) =>
    isPrivate(node) &&
    !fixed.has(node) &&
    !node.questionToken &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient);
  const isDescribed = (node) =>
    ts.isTypeElement(node) && !ts.isClassLike(node.parent) && !isInCast(node);
  const isOfHidden = (node) => hidden.has(node.parent);

  return (declaration) => {
    const family = familyOf(declaration);
    const all = [...family];
    const isClosed = all.every((node) => isPlain(node) && (isOfHidden(node) || isDescribed(node)));
    return isClosed && all.some(isOfHidden) ? family : undefined;
  };
}

/** The files that an app which plays one sound downloads. Their members get the shortest names. */
function eagerFiles({ checker, files }) {
  const eager = new Set(files.filter(({ fileName }) => /\/(services|helpers)\//.test(fileName)));
  for (const file of eager) {
    for (const { moduleSpecifier, importClause } of file.statements.filter(
      ts.isImportDeclaration,
    )) {
      const imported = checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration;
      if (files.includes(imported) && !importClause?.isTypeOnly) eager.add(imported);
    }
  }
  return eager;
}

/** Gives the `sites` to rename, each with its `member` and its `short` name, and the `hidden` classes. */
export function findShortNames() {
  const source = readSource();
  const { checker } = source;
  const all = sitesIn(source);
  const api = publicApi(source);
  const hidden = hiddenClasses(source, api);
  const shapes = typesInUse(source).map((type) => checker.getApparentType(type).getProperties());
  const free = freeNames(source, all, api, shapes);
  const closedFamilyOf = closedFamilies(source, all, api, hidden);

  /** What goes by one short name: a whole name, or one family of it. */
  function memberOf(name, declaration) {
    if (name.startsWith('#') || free.has(name)) return name;
    return declaration && closedFamilyOf(declaration);
  }
  const membersOf = (shape) => shape.map((one) => memberOf(one.name, one.declarations?.[0]));

  const isShownPrivate = ({ name }) =>
    ts.isPrivateIdentifier(name) && !hidden.has(ts.findAncestor(name, ts.isClassLike));
  const sites = all
    .map((site) => ({ ...site, member: memberOf(site.name.text, site.declarations[0]) }))
    .filter((site) => site.member && !isShownPrivate(site));

  const eager = eagerFiles(source);
  const uses = new Map();
  for (const { member, node } of sites)
    uses.set(member, (uses.get(member) ?? 0) + (eager.has(node.getSourceFile()) ? 1 : 0.01));

  const shorts = assign(
    [...uses.keys()].sort((a, b) => uses.get(b) - uses.get(a)),
    {
      groups: shapes.map(membersOf),
      unshared: new Set([
        ...membersOf(shapes.flat().filter(({ flags }) => flags & ts.SymbolFlags.Optional)),
        ...sites.filter(({ node }) => isInLiteral(node)).map(({ member }) => member),
      ]),
      reserved: new Set(all.map(({ name }) => name.text)),
    },
  );
  return {
    source,
    hidden,
    sites: sites.map((site) => ({ ...site, short: shorts.get(site.member) })),
  };
}

/** By the hash of each file: its `path`, its new `names` by their offsets, and its `hiddenClasses`. */
export function shortNameTable() {
  const { hidden, sites } = findShortNames();
  const table = new Map();
  function entryFor(node) {
    const file = node.getSourceFile();
    const path = relative(ROOT, file.fileName);
    if (!table.has(file)) table.set(file, { path, names: {}, hiddenClasses: [] });
    return table.get(file);
  }
  for (const { name, short } of sites) entryFor(name).names[name.getStart()] = short;
  for (const node of hidden) entryFor(node).hiddenClasses.push(node.name.text);
  return Object.fromEntries(
    [...table].map(([{ text }, entry]) => [shortNames.hashOf(text), entry]),
  );
}
