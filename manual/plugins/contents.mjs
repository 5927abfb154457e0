// A Docfy plugin that gives each page its place in the sidebar, from the README's table of pages.
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';

/** Each row of the table has the name of a section, and links to its pages. */
function entriesIn(table) {
  const entries = [];
  for (const { children: cells } of table.children.slice(1))
    visit(cells[1], 'link', (link) => {
      entries.push({ file: link.url, section: toString(cells[0]), label: toString(link) });
    });
  return entries;
}

export default {
  runBefore({ pages }) {
    const readme = pages.find(({ source }) => source === 'README.md');
    const entries = entriesIn(readme.ast.children.findLast(({ type }) => type === 'table'));
    for (const { meta, vFile } of pages) {
      const order = entries.findIndex(({ file }) => vFile.path === readme.sourceConfig.root + file);
      if (order >= 0)
        meta.pluginData.entry = {
          section: entries[order].section,
          label: entries[order].label,
          order,
        };
    }
  },
};
