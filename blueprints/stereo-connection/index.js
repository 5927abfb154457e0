'use strict';

const { existsSync } = require('node:fs');
const { join } = require('node:path');

module.exports = {
  description: 'Generates an ember-stereo connection and its unit test.',

  locals(options) {
    const { project } = this;
    const isTypeScript =
      options.typescript ??
      (options.isTypeScriptProject || existsSync(join(project.root, 'tsconfig.json')));
    return {
      extension: isTypeScript ? 'ts' : 'js',
      /** Writes its text into a TypeScript file, and nothing into a JavaScript one. */
      ts: (text) => (isTypeScript ? text : ''),
    };
  },

  fileMapTokens() {
    return { __ext__: ({ locals }) => locals.extension };
  },
};
