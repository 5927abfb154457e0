// The addon's source, as the type checker sees it.
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../system.mjs';

const isIn = (node, ...folders) =>
  folders.some((folder) => join(node.getSourceFile().fileName).startsWith(join(ROOT, folder)));

export const isOwn = (node) => isIn(node, 'addon/', 'addon-test-support/');
export const isPrivate = (node) => isIn(node, 'addon/-private/');
export const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);
export const isInLiteral = (node) => !!node.parent && ts.isObjectLiteralExpression(node.parent);

/** The types of a union, or else the type itself. */
export const partsOf = (type) => (type?.isUnion() ? type.types : type ? [type] : []);

export function* nodesIn(root) {
  const waiting = [root];
  for (let node; (node = waiting.pop());) {
    yield node;
    node.forEachChild((child) => void waiting.push(child));
  }
}

/** `texts` gives other contents for some of the files, by their paths. */
export function readSource(texts = new Map()) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram(fileNames, options, host);
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter(isOwn);
  return { program, checker, files, nodes: files.flatMap((file) => [...nodesIn(file)]) };
}

/** The types of every value that our code handles, and of every place that it puts one. */
export function typesInUse({ checker, nodes }) {
  const types = new Set(
    nodes.flatMap((node) => {
      if (ts.isClassDeclaration(node)) return checker.getTypeAtLocation(node);
      if (!ts.isExpression(node)) return [];
      return [checker.getTypeAtLocation(node), checker.getContextualType(node) ?? []].flat();
    }),
  );
  for (const type of types) {
    const isGeneric = type.objectFlags & ts.ObjectFlags.Reference;
    for (const one of type.types ?? (isGeneric ? checker.getTypeArguments(type) : []))
      types.add(one);
  }
  return [...types].filter((type) => !type.isUnion());
}

/**
 * Each place where the source names a member: its `node`, the `name` there, and the `declarations`
 * that it means. For a member of an object literal, those are of the type that the literal is given.
 */
export function sitesIn({ checker, nodes }) {
  const lookUp = (type, name) =>
    partsOf(type).flatMap(
      (one) => checker.getApparentType(one).getProperty(name)?.declarations ?? [],
    );

  function siteOf(node) {
    if (ts.isPropertyAccessExpression(node))
      return [node.name, lookUp(checker.getTypeAtLocation(node.expression), node.name.text)];
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      const name = node.propertyName ?? node.name;
      if (node.dotDotDotToken || !name.text) return [];
      return [name, lookUp(checker.getTypeAtLocation(node.parent), name.text)];
    }
    if (!node.name?.text) return [];
    if (isInLiteral(node))
      return [node.name, lookUp(checker.getContextualType(node.parent), node.name.text)];
    if (ts.isParameterPropertyDeclaration(node, node.parent)) return [node.name, []];
    return isMember(node) ? [node.name, [node]] : [];
  }

  return nodes.flatMap((node) => {
    const [name, declarations] = siteOf(node);
    return name ? { node, name, declarations } : [];
  });
}
