import { fileURLToPath } from 'node:url';
import contents from './plugins/contents.mjs';
import highlight from './plugins/highlight.mjs';
import links from './plugins/links.mjs';
import liveExamples from './plugins/live-examples.mjs';
import searchSections from './plugins/search-sections.mjs';
import tables from './plugins/tables.mjs';

const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

export default {
  sources: [
    { root: folder('..'), pattern: '{README,CONTRIBUTING}.md' },
    { root: folder('../docs'), pattern: '**/*.md', urlPrefix: 'docs' },
  ],
  plugins: [contents, searchSections, links, liveExamples, highlight, tables],
  // `highlight` escapes them, once the code has been coloured.
  remarkHbsOptions: { escapeCurliesCode: false, escapeCurliesInlineCode: false },
  tocMaxDepth: 3,
};
