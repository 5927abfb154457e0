// Installs the addon in fresh apps, and plays and tests each. Name some apps to run only those.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { furnish, newApp, newViteApp, npm, packAddon, pnpm, sh } from './lib/fresh-app.mjs';
import { ensureChrome, ensureModules, fail, ROOT } from './lib/system.mjs';

ensureModules();
ensureChrome();
const checks = await import('./lib/app-checks.mjs');

/** With webpack 5.114, ember-auto-import 2.13 breaks the production build of even an empty 6.12 app. */
const WEBPACK = 'webpack@5.99';

const classic = {
  fixture: 'classic',
  build: (app, environment, out) =>
    sh(app, 'npx', 'ember', 'build', '--environment', environment, '--output-path', out),
};

const gitUrl = () => `git+file://${ROOT}`;

const vite = ({ manager, source, api }) => ({
  api,
  fixture: 'vite',
  build(app, environment, out) {
    const mode = environment === 'test' ? 'development' : environment;
    sh(app, 'npx', 'vite', 'build', '--mode', mode, '--outDir', out);
  },
  make() {
    const app = newViteApp('--typescript');
    // Glint fails to start on the newest Volar, whatever the app holds.
    const volar = `@volar/typescript@${versionOf(ROOT, '@volar/typescript')}`;
    manager(app, 'add', '--save-dev', source(), volar);
    if (api === 6) chooseApi6(app);
    return app;
  },
  first: { 'ships nothing of the components until it renders one': checks.shipsNoComponent },
  more: { 'type-checks': checks.typeChecks },
});

const APPS = {
  '3.28-tarball': {
    ...classic,
    make() {
      const app = newApp('3.28');
      npm(app, 'uninstall', 'ember-data');
      npm(app, 'install', '--save-dev', 'ember-auto-import@2', 'webpack@5', packAddon());
      return app;
    },
  },
  '6.12-ember-install': {
    ...classic,
    make() {
      const app = newApp(
        '6.12',
        '--no-ember-data',
        '--blueprint',
        '@ember-tooling/classic-build-app-blueprint@6.12',
      );
      npm(app, 'install', '--save-dev', WEBPACK);
      sh(app, 'npx', 'ember', 'install', gitUrl());
      return app;
    },
    more: {
      'renders under FastBoot': checks.rendersUnderFastBoot,
      'builds for development without @ember/test-helpers': checks.buildsWithoutTestHelpers,
    },
  },
  '7-tarball': vite({ manager: npm, source: packAddon, api: 5 }),
  '7-git': vite({ manager: npm, source: gitUrl, api: 6 }),
  '7-pnpm': vite({ manager: pnpm, source: gitUrl, api: 5 }),
};

function versionOf(app, name) {
  return JSON.parse(readFileSync(join(app, 'node_modules', name, 'package.json'))).version;
}

function chooseApi6(app) {
  const file = join(app, 'config/environment.js');
  const config = readFileSync(file, 'utf8');
  writeFileSync(file, config.replace('return ENV;', 'return { ...ENV, emberStereo: { api: 6 } };'));
  furnish(app, 'api-6');
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(APPS);
const tally = { passed: 0, failed: 0 };
for (const name of names) {
  const recipe =
    APPS[name] ?? fail(`There is no app "${name}". These are: ${Object.keys(APPS).join(', ')}`);
  const step = async (title, action) => {
    const error = await (async () => void (await action()))().catch((thrown) => thrown);
    tally[error ? 'failed' : 'passed']++;
    console.log(`${error ? 'FAIL' : 'ok  '} ${name}: ${title}${error ? `\n${error.message}` : ''}`);
    return !error;
  };
  let app;
  if (!(await step('installs', () => furnish((app = recipe.make()), recipe.fixture)))) continue;
  console.log(`       ember-source ${versionOf(app, 'ember-source')}`);
  const steps = {
    ...recipe.first,
    'plays MP3, HLS, the player and the bar in production, with no library eager':
      checks.playsInProduction,
    'passes its tests and a generated connection': checks.passesItsTests,
    ...recipe.more,
  };
  for (const [title, check] of Object.entries(steps)) await step(title, () => check(app, recipe));
}
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exit(tally.failed ? 1 : 0);
