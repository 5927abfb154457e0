import ts from 'typescript';
import { findShortNames } from './index.mjs';
import { readSource } from './source.mjs';

/** The places where a type names a member in quotes, as `Pick<Track, 'play'>` and `Track['play']` do. */
function quotedSites({ checker, nodes }, sites) {
  const members = new Map(sites.map(({ node, member }) => [node, member]));
  return nodes.filter(ts.isLiteralTypeNode).flatMap(({ literal, parent }) => {
    const user = ts.isUnionTypeNode(parent) ? parent.parent : parent;
    const isSelection = ['Pick', 'Omit'].includes(user.typeName?.text);
    const owner = isSelection ? user.typeArguments[0] : user.objectType;
    const symbol =
      owner && literal.text && checker.getTypeAtLocation(owner).getProperty(literal.text);
    const member = symbol && members.get(symbol.declarations?.[0]);
    return member ? { node: literal, name: literal, member } : [];
  });
}

/** Each member gets a name of its own here, so that no mistake is hidden by two that share one. */
function renamedTexts(sites) {
  const members = [...new Set(sites.map(({ member }) => member))];
  const texts = new Map();
  for (const { node, name, member } of sites.toSorted((a, b) => b.name.pos - a.name.pos)) {
    if (ts.isPrivateIdentifier(name)) continue;
    const { fileName, text: original } = node.getSourceFile();
    const text = texts.get(fileName) ?? original;
    const isShorthand =
      ts.isShorthandPropertyAssignment(node) || (ts.isBindingElement(node) && !node.propertyName);
    const renamed = name.getText().replace(/\w+/, `$&_${members.indexOf(member)}`);
    const written = isShorthand ? `${renamed}: ${name.text}` : renamed;
    texts.set(fileName, text.slice(0, name.getStart()) + written + text.slice(name.end));
  }
  return texts;
}

function typeErrorsIn({ program, files }) {
  return files
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(({ file, start, messageText }) => {
      const { line } = file.getLineAndCharacterOfPosition(start);
      return `${file.fileName}:${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
}

const isStatic = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static;

function clashesIn(sites) {
  const declared = sites.filter(({ node }) => ts.isClassElement(node) && !isStatic(node));
  const clash = (one, other) =>
    one.node.parent === other.node.parent &&
    one.short === other.short &&
    one.member !== other.member;
  return declared
    .filter((one) => declared.some((other) => clash(one, other)))
    .map(({ node, name }) => `${node.parent.name?.text}.${name.text} shares its short name`);
}

/** Renames the source as a production build would, and gives the errors that this adds. */
export function errorsOfShortening() {
  const { source, sites } = findShortNames();
  const renamed = readSource(renamedTexts([...sites, ...quotedSites(source, sites)]));
  // This compiler cannot read `.gts` files, and says so with or without the renaming.
  const before = new Set(typeErrorsIn(source));
  return [...clashesIn(sites), ...typeErrorsIn(renamed).filter((error) => !before.has(error))];
}
