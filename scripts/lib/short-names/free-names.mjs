import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../system.mjs';
import { isInLiteral, isMember, isOwn, isPrivate } from './source.mjs';

const CALLED_BY_THE_LANGUAGE = ['then', 'toJSON', 'toString', 'valueOf'];
const COMMENTS = /\/\*\*[^]*?\*\/| \/\/ .*/g;

function wordsIn(folder, pattern, codeIn) {
  return readdirSync(join(ROOT, folder), { recursive: folder !== '.' })
    .filter((name) => pattern.test(name))
    .flatMap((name) => codeIn(readFileSync(join(ROOT, folder, name), 'utf8')))
    .flatMap((code) => code.replace(COMMENTS, '').match(/[\w$]+/g) ?? []);
}

/** What the compiler does not read, and so may name anything: templates, and the code in the docs. */
function wordsOutsideTheSource() {
  const quoted = (text) => text.match(/(`+)[^]*?\1/g) ?? [];
  return [
    ...wordsIn('.', /^README\.md$/, quoted),
    ...wordsIn('docs', /(?<!architecture)\.md$/, quoted),
    ...wordsIn('addon', /\.gts$/, (text) => text),
  ];
}

/** A type in a cast describes an object that was made elsewhere. */
export const isInCast = (node) =>
  !!ts.findAncestor(node, (one) => one.parent?.type === one && ts.isAsExpression(one.parent));

/** The names that may be shortened wherever they stand. Any doubt about one use of a name keeps it. */
export function freeNames({ nodes }, sites, api, shapes) {
  const isInternal = (node) => isPrivate(node) && isMember(node) && !isInCast(node);
  const isForeign = ({ declarations }) => declarations?.some((node) => !isOwn(node));
  const isText = (node) => ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent);
  const kept = new Set([
    ...CALLED_BY_THE_LANGUAGE,
    ...wordsOutsideTheSource(),
    ...[...api.members, ...shapes.flat().filter(isForeign)].map(({ name }) => name),
    ...nodes.filter(isText).map(({ text }) => text),
    ...sites.filter((site) => !site.declarations.some(isInternal)).map(({ name }) => name.text),
  ]);
  // A member that is only ever described, and never given a value, belongs to others.
  const defined = sites.filter(({ node }) => ts.isClassElement(node) || isInLiteral(node));
  return new Set(defined.map(({ name }) => name.text).filter((name) => !kept.has(name)));
}
