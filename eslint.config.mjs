import js from '@eslint/js';
import ember from 'eslint-plugin-ember/recommended';
import qunit from 'eslint-plugin-qunit';
import globals from 'globals';
import ts from 'typescript-eslint';
import layers from './scripts/lib/eslint-layers.mjs';

const TEMPLATES = [
  'components/',
  'helpers/',
  'modifiers/',
  '-private/components/',
  '-private/templates/',
];
const CORE = [
  ['-private/service/'],
  ['-private/features/', '-private/views/'],
  ['-private/core.ts'],
  ['-private/playback/'],
  ['-private/recovery/'],
  ['-private/loading/', '-private/events.ts'],
  ['-private/types.ts', '-private/event-maps.ts'],
  ['-private/versions/'],
  ['-private/cache/'],
  ['-private/settings/'],
  ['stereo-connections/', '-private/connections/'],
  ['-private/track/'],
  ['-private/engine/'],
];
/** The places in addon/, from the top down. Imports, of types too, never point up. */
const LAYERS = [
  ['template-registry.ts'],
  TEMPLATES,
  ['index.ts'],
  ['compat/'],
  ['services/'],
  ...CORE,
  ['-private/formats/'],
  ['-private/utils/'],
  ['api.ts'],
];
const filesIn = (...places) => places.map((place) => `addon/${place}**/*.{ts,gts}`);

export default ts.config(
  { ignores: ['declarations', 'dist', 'tmp', 'blueprints/*/files'] },
  { ignores: ['manual/{dist,tmp}', 'manual/app/templates/{*.gjs,*/}'] },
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
  {
    files: [...filesIn(''), 'addon-test-support/**/*.ts'],
    plugins: { layers },
    rules: { 'layers/no-cycle': 'error' },
  },
  {
    files: filesIn(''),
    rules: {
      'no-restricted-globals': [
        'error',
        { name: 'queueMicrotask', message: 'FastBoot has none. Use `nextMicrotask`.' },
      ],
    },
  },
  { files: filesIn(''), rules: { 'layers/downward-imports': ['error', LAYERS] } },
  { files: filesIn(...TEMPLATES), rules: { 'layers/no-import-from': ['error', CORE.flat()] } },
  {
    files: filesIn('-private/features/'),
    rules: { 'layers/no-sibling-import': ['error', '-private/features/'] },
  },
  {
    files: filesIn('-private/engine/', '-private/formats/'),
    rules: { 'layers/no-ember': 'error' },
  },
  // This parser also reads decorators, which plain JavaScript files use.
  { files: ['tests/**/*.js', 'scripts/apps/**/*.{js,ts}'], languageOptions: { parser: ts.parser } },
  { files: ['scripts/apps/**/*.ts'], rules: { 'no-unused-vars': 'off' } },
  {
    files: [
      'tests/helpers/*.ts',
      'tests/dummy/**/*.ts',
      'manual/app/**/*.ts',
      'scripts/reference/pages/*.ts',
    ],
    extends: [ts.configs.recommended],
  },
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
      'manual/*.js',
      'manual/config/*.js',
    ],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
  },
);
