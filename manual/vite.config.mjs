import docfy from '@docfy/ember-vite';
import { classicEmberSupport, ember, extensions } from '@embroider/vite';
import { babel } from '@rollup/plugin-babel';
import { defineConfig } from 'vite';
import config from './docfy.config.mjs';
import cleanPages from './plugins/clean-pages.mjs';
import demoFiles from './plugins/demo-files.mjs';
import staticPages from './plugins/static-pages.mjs';

export default defineConfig({
  plugins: [
    cleanPages(),
    demoFiles(),
    docfy({ config }),
    classicEmberSupport(),
    ember(),
    babel({ babelHelpers: 'inline', extensions }),
    staticPages(),
  ],
  // The addon is linked, and would otherwise bring the Ember that its own tests use.
  resolve: { dedupe: ['ember-source', '@glimmer/component'] },
  server: { port: 4300, strictPort: true },
});
