import { getContext } from '@ember/test-helpers';
import { setupRenderingTest, setupTest } from 'ember-qunit';
import { setupStereoTest } from 'ember-stereo/test-support/stereo-setup';
import * as QUnit from 'qunit';
import config from 'dummy/config/environment';
import { elements, holding, until } from './ears';
import { isWebKit, setOffline } from './runner';

export { long } from './selection';

QUnit.assert.near = function (actual, expected, slack, message = `within ${slack}`) {
  this.pushResult({ result: Math.abs(actual - expected) <= slack, actual, expected, message });
};

QUnit.assert.matches = function (actual, expected) {
  this.pushResult({ result: expected.test(actual), actual, expected, message: 'the text matches' });
};

let chosen;

/** Like QUnit's `module`, but once for each value of `api`. `body` gets the hooks and that value. */
export function eachApi(name, body) {
  QUnit.module(name, (hooks) => body(hooks, 5));
  QUnit.module(`${name} (api 6)`, (hooks) => {
    hooks.beforeEach(() => void (config.emberStereo = chosen = { api: 6 }));
    hooks.afterEach(() => void (config.emberStereo = chosen = undefined));
    body(hooks, 6);
  });
}

/** The service. The first call in a test may give its `ENV.emberStereo`. */
export function stereoService(emberStereo) {
  if (emberStereo) config.emberStereo = chosen ? { ...chosen, ...emberStereo } : emberStereo;
  return getContext().owner.lookup('service:stereo');
}

function forgetConfig(hooks) {
  hooks.afterEach(() => {
    delete config.emberStereo;
    delete config.emberHifi;
  });
}

/** WebKitGTK gives back the volume as its sound server stored it, which differs in the fifth decimal. */
export const volumeOf = ({ volume }) => (isWebKit ? Number(volume.toFixed(4)) : volume);

/** For logic and templates. */
export function setupFake(hooks) {
  setupRenderingTest(hooks);
  setupStereoTest(hooks, { clock: 'manual' });
  forgetConfig(hooks);
}

/** For real audio. Every test also checks that destroying the app released every element. */
export function setupReal(hooks, { rendering = false } = {}) {
  hooks.beforeEach(() => elements.clear());
  hooks.afterEach(() => navigator.onLine || setOffline(false));
  hooks.afterEach((assert) =>
    assert.deepEqual(
      holding().map(({ src }) => src),
      [],
      'no element outlives the app',
    ),
  );
  (rendering ? setupRenderingTest : setupTest)(hooks);
  forgetConfig(hooks);
}

export function record(emitter, ...names) {
  const log = [];
  for (const name of names) emitter.on(name, (payload) => log.push({ name, ...payload }));
  return log;
}

export const namesIn = (log) => log.map(({ name }) => name);
export const absolute = (url) => new URL(url, location).href;
export const failureOf = (promise) =>
  promise.then(
    () => new Error('It played'),
    (error) => error,
  );

export const playsTo = (position) => until(() => stereoService().position > position, 30_000);
