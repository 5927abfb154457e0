// A Docfy plugin that writes the text under each heading, for the search to index.
import { writeFileSync } from 'node:fs';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';

const OUTPUT = new URL('../app/data/sections.json', import.meta.url);

function sectionsOf({ ast, meta }) {
  const sections = [];
  visit(ast, ['heading', 'paragraph', 'tableCell'], (node) => {
    if (node.type !== 'heading') return void sections.at(-1).lines.push(toString(node));
    const anchor = node.depth > 1 ? node.data.id : undefined;
    sections.push({ url: meta.url, page: meta.title, anchor, heading: toString(node), lines: [] });
  });
  return sections.map(({ lines, ...section }) => ({ ...section, text: lines.join(' ') }));
}

export default {
  runBefore({ pages }) {
    writeFileSync(OUTPUT, JSON.stringify(pages.flatMap(sectionsOf)));
  },
};
