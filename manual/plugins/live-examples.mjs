// A Docfy plugin that makes each template in the Markdown live, and puts in the playground.
import { visit } from 'unist-util-visit';

const isTemplate = ({ lang, value }) =>
  lang === 'hbs' || (/^g[jt]s$/.test(lang) && value.includes('<template>'));

const isTest = ({ value }) => value.includes("from 'qunit'");

const isNotRun = (previous) => previous?.type === 'html' && previous.value.includes('not run:');

/** Replaces the raw HTML `before`, if the page has it, with a use of one of the site's components. */
function useComponent({ ast, pluginData }, before, after, { name, path }) {
  visit(ast, { type: 'html', value: before }, (node) => {
    node.value = after;
    if (!pluginData.imports.some((one) => one.name === name))
      pluginData.imports.push({ name, path });
  });
}

const LIVE_EXAMPLE = { name: 'LiveExample', path: 'manual/components/live-example' };
const PLAYGROUND = { name: 'Playground', path: 'manual/components/playground' };

export default {
  /** Docfy makes a component of each block that has this mark. */
  runBefore({ pages }) {
    for (const { ast } of pages)
      visit(ast, 'code', (code, index, { children }) => {
        if (isTemplate(code) && !isTest(code) && !isNotRun(children[index - 1]))
          code.meta = 'preview';
      });
  },

  runWithMdast({ pages }) {
    for (const page of pages) {
      useComponent(page, '<!-- playground -->', '<Playground />', PLAYGROUND);
      for (const { name, chunks } of page.pluginData.demoComponents) {
        const example = name.pascalCase;
        useComponent(page, `<${example} />`, `<LiveExample @of={{${example}}} />`, LIVE_EXAMPLE);
        // What an example imports from its reader's app, it gets from this one.
        for (const chunk of chunks)
          chunk.code = chunk.code.replaceAll("from '../", "from 'manual/");
      }
    }
  },
};
