// Finds the members whose names nothing outside the addon can know, for lib/short-names.js.
// A name is shortened everywhere or nowhere, so any doubt about one use of it keeps it as it is.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { assignShortNames } from './assign-short-names.mjs';
import { ROOT } from './system.mjs';

const CALLED_BY_THE_LANGUAGE = ['then', 'toJSON', 'toString', 'valueOf'];

const pathOf = (node) => join(node.getSourceFile().fileName);
const isOwn = (node) =>
  ['addon/', 'addon-test-support/'].some((folder) => pathOf(node).startsWith(join(ROOT, folder)));
const isPrivate = (node) => pathOf(node).startsWith(join(ROOT, 'addon/-private/'));
const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);
const isForeign = (symbol) => symbol.declarations?.some((node) => !isOwn(node));
const isTaggedInternal = (symbol) => symbol.getJsDocTags().some(({ name }) => name === 'internal');
const wordsIn = (text) => text.match(/[\w$]+/g) ?? [];

function* nodesIn(root) {
  const waiting = [root];
  for (let node; (node = waiting.pop());) {
    yield node;
    node.forEachChild((child) => void waiting.push(child));
  }
}

/** What the compiler does not read, and so may name anything: templates, and the code in the docs. */
function wordsOutsideTheSource() {
  const read = (folder, pattern) =>
    readdirSync(join(ROOT, folder), { recursive: folder !== '.' })
      .filter((name) => pattern.test(name))
      .map((name) => readFileSync(join(ROOT, folder, name), 'utf8'));
  const docs = [...read('.', /^README\.md$/), ...read('docs', /(?<!architecture)\.md$/)];
  const code = docs.flatMap((text) => text.match(/(`+)[^]*?\1/g) ?? []);
  const comments = /(?<=^|\s)(\/\/ .*|\/\*\*[^]*?\*\/)/g;
  return [...code, ...read('addon', /\.gts$/)].flatMap((text) => wordsIn(text.replace(comments, '')));
}

/** Every type and member that an app can get to from the exports outside `-private`. */
function publicApi(checker, files) {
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
  const names = new Set();
  const types = new Set(
    files
      .filter((file) => !isPrivate(file))
      .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(file)))
      .flatMap(typesOf),
  );
  const add = (more) => more?.forEach((type) => type && types.add(type));
  for (const type of types) {
    add(type.types);
    add(type.aliasTypeArguments);
    add([checker.getBaseConstraintOfType(type)]);
    if (type.objectFlags & ts.ObjectFlags.Reference) add(checker.getTypeArguments(type));
    const isMapped = type.objectFlags & ts.ObjectFlags.Mapped;
    if (!isMapped && !type.symbol?.declarations?.some(isOwn)) continue;
    if (type.symbol && isTaggedInternal(type.symbol)) continue;
    add(checker.getIndexInfosOfType(type).map((info) => info.type));
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      add([signature.getReturnType(), ...signature.parameters.map(checker.getTypeOfSymbol)]);
    }
    for (const member of type.getProperties()) {
      const isHidden = member.name.startsWith('#') || isTaggedInternal(member);
      names.add(member.name);
      if (!isHidden && member.declarations?.some(isOwn)) add([checker.getTypeOfSymbol(member)]);
    }
  }
  return { names, types: [...types].filter((type) => !type.symbol || !isTaggedInternal(type.symbol)) };
}

/** For a node that names a member: that name, and whether it is surely a member of our own. */
function useOf(checker, node) {
  const declares = (type, name) =>
    (type?.isUnion() ? type.types : [type]).some((one) =>
      one?.getProperty(name)?.declarations?.some((each) => isPrivate(each) && isMember(each)),
    );
  if (ts.isPropertyAccessExpression(node)) {
    const { text } = node.name;
    return [
      text,
      declares(
        checker.getApparentType(
          checker.getNonNullableType(checker.getTypeAtLocation(node.expression)),
        ),
        text,
      ),
    ];
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    const { text } = node.propertyName ?? node.name;
    return [text, declares(checker.getTypeAtLocation(node.parent), text)];
  }
  if (node.parent && ts.isObjectLiteralExpression(node.parent) && node.name?.text) {
    return [node.name.text, declares(checker.getContextualType(node.parent), node.name.text)];
  }
  if (ts.isParameterPropertyDeclaration(node, node.parent)) return [node.name.text, false];
  if (!isMember(node) || !node.name?.text) return undefined;
  // A type in a cast describes an object that was made elsewhere.
  const isInCast = ts.findAncestor(
    node,
    (one) => one.parent?.type === one && ts.isAsExpression(one.parent),
  );
  return [node.name.text, isPrivate(node) && !isInCast];
}

/** Whether the node gives a member its value. One that is only ever described belongs to others. */
const defines = (node) =>
  ts.isClassElement(node) || (!!node.parent && ts.isObjectLiteralExpression(node.parent));

/** The types of every value that our code handles, and of every place that it puts one. */
function typesInUse(checker, nodes) {
  const types = new Set(
    nodes.flatMap((node) => {
      if (ts.isClassDeclaration(node)) return checker.getTypeAtLocation(node);
      if (!ts.isExpression(node)) return [];
      return [checker.getTypeAtLocation(node), checker.getContextualType(node) ?? []].flat();
    }),
  );
  for (const type of types) {
    const isGeneric = type.objectFlags & ts.ObjectFlags.Reference;
    const inside = [...(type.types ?? []), ...(isGeneric ? checker.getTypeArguments(type) : [])];
    for (const one of inside) types.add(one);
  }
  return [...types].filter((type) => !type.isUnion());
}

/** The names of the classes that have no relatives, and that no app can reach. */
function hiddenClasses(nodes, publicTypes) {
  const classes = nodes.filter(ts.isClassDeclaration);
  const baseOf = (node) =>
    node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const shown = new Set([
    ...publicTypes.map(({ symbol }) => symbol?.name),
    ...classes.filter((node) => baseOf(node) || !isPrivate(node)).map(({ name }) => name?.text),
    ...classes.map((node) => baseOf(node)?.expression.text),
  ]);
  return [...new Set(classes.map(({ name }) => name?.text))].filter((name) => !shown.has(name));
}

/** Gives the options of lib/short-names.js. */
export function internalNames() {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter(isOwn);
  const nodes = files.flatMap((file) => [...nodesIn(file)]);
  const shapes = typesInUse(checker, nodes).map((type) =>
    checker.getApparentType(type).getProperties(),
  );
  const members = shapes.flat();
  const api = publicApi(checker, files);

  const kept = new Set([
    ...CALLED_BY_THE_LANGUAGE,
    ...wordsOutsideTheSource(),
    ...api.names,
    ...members.filter(isForeign).map(({ name }) => name),
  ]);
  const [counts, defined] = [new Map(), new Set()];
  const unshared = new Set(
    members.filter(({ flags }) => flags & ts.SymbolFlags.Optional).map(({ name }) => name),
  );
  for (const node of nodes) {
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text);
    const [name, isInternal] = useOf(checker, node) ?? [];
    if (!name || name.startsWith('#')) continue;
    if (!isInternal) kept.add(name);
    if (defines(node)) defined.add(name);
    if (ts.isObjectLiteralExpression(node.parent)) unshared.add(name);
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }

  const names = [...defined].filter((name) => !kept.has(name));
  names.sort((a, b) => counts.get(b) - counts.get(a) || a.localeCompare(b));
  const groups = shapes.map((shape) => shape.map(({ name }) => name));
  return {
    members: assignShortNames(names, { groups, unshared, reserved: kept }),
    hiddenClasses: hiddenClasses(nodes, api.types),
  };
}
