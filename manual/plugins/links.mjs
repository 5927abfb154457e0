// A Docfy plugin that points a page's links and pictures at the site.
import { basename } from 'node:path';
import { visit } from 'unist-util-visit';

export default {
  runBefore({ pages }) {
    for (const { ast, pluginData } of pages) {
      // Docfy's own link reloads the site to reach a heading, and puts spaces around its text.
      pluginData.imports = [{ name: 'DocfyLink', path: 'manual/components/page-link' }];
      // Docfy's dev server does not serve a page's pictures, so `demo-files` copies them.
      visit(ast, 'image', (image) => {
        image.url = `/${basename(image.url)}`;
      });
    }
  },
};
