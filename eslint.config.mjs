import js from '@eslint/js';
import ember from 'eslint-plugin-ember/recommended';
import qunit from 'eslint-plugin-qunit';
import globals from 'globals';
import ts from 'typescript-eslint';

export default ts.config(
  { ignores: ['declarations', 'dist', 'tmp', 'blueprints/*/files'] },
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  ember.configs.base,
  { languageOptions: { globals: globals.browser } },
  {
    files: ['addon/**/*.{ts,gts}', 'addon-test-support/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.gts'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  // This parser also reads decorators, which plain JavaScript files use.
  { files: ['tests/**/*.js', 'scripts/apps/**/*.js'], languageOptions: { parser: ts.parser } },
  {
    files: ['**/*.gjs'],
    extends: [ember.configs.gjs],
    languageOptions: { parser: ember.parser, parserOptions: { useBabel: false } },
  },
  {
    files: ['**/*.gts'],
    extends: [ember.configs.gts],
    languageOptions: { parser: ember.parser },
    rules: { 'no-unused-vars': 'off' },
  },
  {
    files: ['tests/**/*-test.{js,gjs}'],
    plugins: { qunit },
    rules: { ...qunit.configs.recommended.rules, 'qunit/require-expect': 'off' },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: [
      '*.js',
      '.*.js',
      'lib/*.js',
      'server/*.js',
      'blueprints/*/index.js',
      'tests/dummy/config/*.js',
    ],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
  },
);
