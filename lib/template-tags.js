'use strict';

const Filter = require('broccoli-persistent-filter');
const { Preprocessor } = require('content-tag');

/**
 * Turns `.gts` files into `.ts` ones. ember-template-imports does the same, but insists on
 * ember-cli-htmlbars, which the addon cannot bring: see index.js.
 */
module.exports = class TemplateTags extends Filter {
  #preprocessor = new Preprocessor();

  constructor(tree) {
    super(tree, { extensions: ['gts'], targetExtension: 'ts' });
  }

  processString(source, filename) {
    return this.#preprocessor.process(source, { filename }).code;
  }
};
