// Finds the members whose names nothing outside the addon can know, for lib/short-names.js.
// A name is shortened everywhere or nowhere, so any doubt about one use of it keeps it as it is.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import shortNames from '../../lib/short-names.js';
import { ROOT } from './system.mjs';

const pathOf = (node) => join(node.getSourceFile().fileName);
const isOwn = (node) => pathOf(node).startsWith(join(ROOT, 'addon/'));
const isPrivate = (node) => pathOf(node).startsWith(join(ROOT, 'addon/-private/'));
const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);
const wordsIn = (text) => text.match(/[\w$]+/g) ?? [];

function* nodesIn(root) {
  const waiting = [root];
  for (let node; (node = waiting.pop());) {
    yield node;
    node.forEachChild((child) => void waiting.push(child));
  }
}

/** What the compiler does not read, and so may name anything: templates, test support and the docs. */
function wordsOutsideTheSource() {
  const filesIn = (folder, pattern) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name));
  return [
    'README.md',
    ...filesIn('docs', /(?<!architecture)\.md$/),
    ...filesIn('addon', /\.gts$/),
    ...filesIn('addon-test-support', /\.ts$/),
  ].flatMap((file) => wordsIn(readFileSync(join(ROOT, file), 'utf8')));
}

/** Every member that an app can get to from the exports outside `-private`. */
function publicNames(checker, files) {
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
    add(checker.getIndexInfosOfType(type).map((info) => info.type));
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      add([signature.getReturnType(), ...signature.parameters.map(checker.getTypeOfSymbol)]);
    }
    for (const member of type.getProperties()) {
      const isHidden =
        member.name.startsWith('#') ||
        member.getJsDocTags().some(({ name }) => name === 'internal');
      names.add(member.name);
      if (!isHidden && member.declarations?.some(isOwn)) add([checker.getTypeOfSymbol(member)]);
    }
  }
  return names;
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

/** Gives `{ name: shortName }`, the shortest for the most used. */
export function internalNames() {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles();

  const kept = new Set([...wordsOutsideTheSource(), ...publicNames(checker, files.filter(isOwn))]);
  const [counts, defined] = [new Map(), new Set()];
  for (const file of files) {
    const isOurs = isOwn(file);
    for (const node of nodesIn(file)) {
      if (!isOurs) {
        if (isMember(node) && node.name?.text) kept.add(node.name.text);
      } else if (ts.isStringLiteralLike(node)) {
        kept.add(node.text);
      } else {
        const [name, isInternal] = useOf(checker, node) ?? [];
        if (!name || name.startsWith('#')) continue;
        if (!isInternal) kept.add(name);
        if (defines(node)) defined.add(name);
        counts.set(name, (counts.get(name) ?? 0) + 1);
      }
    }
  }

  const names = [...defined].filter((name) => !kept.has(name));
  names.sort((a, b) => counts.get(b) - counts.get(a) || a.localeCompare(b));
  let next = 0;
  function unusedName() {
    const name = shortNames.shortName(next++);
    return counts.has(name) ? unusedName() : name;
  }
  return Object.fromEntries(names.map((name) => [name, unusedName()]));
}
