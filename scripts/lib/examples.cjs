// Turns the code blocks of README.md and docs/ into modules under tests/examples/, at build time.
// tests/rendering/examples-test.gjs runs them. CONTRIBUTING.md has the rules.
const { mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const Plugin = require('broccoli-plugin');
const { UnwatchedDir } = require('broccoli-source');

const BLOCK = /(?:<!-- (not run|example): ([^\n]+?) -->\s*)?^( *)```(\w+)\n(.*?)^\3```$/gms;
const IMPORT = /^import\s[^;]*;$/gm;
/** What a few statements may use without declaring it. */
const GIVEN = '{ stereo, stereoEffects, sound, url, urls, token, assert }';

function kindOf(language, code) {
  const bare = code
    .replace(IMPORT, '')
    .replace(/^\s*\/\/.*$/gm, '')
    .trim();
  if (language === 'hbs') return 'template';
  if (language === 'json') return 'json';
  if (!/^g?[jt]s$/.test(language)) return undefined;
  if (/^(ENV\.)?ember(Stereo|Hifi)\b/.test(bare)) return 'config';
  if (/from 'qunit'/.test(code)) return 'test';
  if (!bare || /^(export|declare|<template>)/m.test(bare)) return 'module';
  return bare.startsWith('@service') ? 'members' : 'statements';
}

function moduleOf(kind, code) {
  const imports = (code.match(IMPORT) ?? []).join('\n');
  const body = code.replace(IMPORT, '');
  switch (kind) {
    case 'template':
      return `import { hbs } from 'ember-cli-htmlbars';\nexport default hbs(${JSON.stringify(code)});`;
    case 'json':
      return `export default ${JSON.stringify(code)};`;
    case 'config':
      return /^ENV\./m.test(body)
        ? `const ENV = {};\n${body}\nexport default ENV;`
        : `export default {\n${body}\n};`;
    case 'members':
      return `import { service } from '@ember/service';\nexport default class {\n${body}\n}`;
    case 'statements':
      return `${imports}\nexport default async function (${GIVEN}) {{\n${body}\n}}`;
    default:
      return code;
  }
}

function examplesIn(page, markdown) {
  return [...markdown.matchAll(BLOCK)].flatMap((match) => {
    const [whole, marker, label, indent, language, indented] = match;
    const code = indented.replace(new RegExp(`^${indent}`, 'gm'), '');
    const kind = marker === 'not run' ? undefined : kindOf(language, code);
    if (!kind) return [];
    const line = markdown.slice(0, match.index + whole.indexOf('```')).split('\n').length;
    const name = label ?? `${page.replace(/^docs\/|\.md$/g, '')}-${line}`;
    const extension = /^g?[jt]s$/.test(language) ? language : 'js';
    return { title: `${page}:${line}`, name, extension, kind, code, hasOwnTest: !!label };
  });
}

module.exports = class Examples extends Plugin {
  constructor(root) {
    // The root is not watched, since that would take in node_modules.
    super([join(root, 'docs'), new UnwatchedDir(root)]);
  }

  build() {
    const [docs, root] = this.inputPaths;
    const pages = readdirSync(docs).filter((name) => name.endsWith('.md'));
    const examples = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
      examplesIn(page, readFileSync(join(root, page), 'utf8')),
    );
    const folder = join(this.outputPath, 'examples');
    mkdirSync(folder);
    for (const { name, extension, kind, code } of examples) {
      const file = join(folder, `${name}.${extension}`);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, moduleOf(kind, code));
    }
    writeFileSync(join(folder, 'index.js'), `export default ${JSON.stringify(examples)};`);
  }
};
