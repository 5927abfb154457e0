// A Docfy plugin that colours code, and keeps Ember from reading the curlies in a page's text.
import rehypeShiki from '@shikijs/rehype/core';
import { createHighlighter } from 'shiki';
import { visit } from 'unist-util-visit';

const themes = { light: 'github-light-high-contrast', dark: 'github-dark-default' };
const highlighter = await createHighlighter({
  themes: Object.values(themes),
  langs: ['css', 'gjs', 'gts', 'hbs', 'js', 'json', 'sh', 'ts'],
});
const colour = rehypeShiki(highlighter, {
  themes,
  defaultColor: 'light-dark()',
  colorsRendering: 'none',
  defaultLanguage: 'text',
  fallbackLanguage: 'text',
});

export default {
  runWithHast({ pages }) {
    for (const { ast } of pages) {
      colour(ast);
      visit(ast, 'text', (text) => {
        text.value = text.value.replaceAll('{{', '\\{{');
      });
    }
  },
};
