'use strict';

const { readdirSync } = require('node:fs');
const { join } = require('node:path');

const helpers = readdirSync(join(__dirname, 'app/helpers')).map((file) => file.replace('.js', ''));

module.exports = {
  extends: 'recommended',
  ignore: ['blueprints/**', 'declarations/**', '**/*.html'],
  rules: {
    'no-curly-component-invocation': { allow: helpers },
    'no-implicit-this': { allow: helpers },
  },
};
