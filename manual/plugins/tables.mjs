// A Docfy plugin that lets the keyboard reach each table, since a narrow screen scrolls it sideways.
import { visit } from 'unist-util-visit';

export default {
  runWithHast({ pages }) {
    for (const { ast } of pages)
      visit(ast, { tagName: 'table' }, ({ properties }) => {
        properties.tabIndex = 0;
      });
  },
};
