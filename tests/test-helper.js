import { setApplication } from '@ember/test-helpers';
import { setupEmberOnerrorValidation, start } from 'ember-qunit';
import { TestLoader } from 'ember-qunit/test-loader';
import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import * as QUnit from 'qunit';
import { setup } from 'qunit-dom';
import Application from 'dummy/app';
import config from 'dummy/config/environment';
import { setupHostFaults } from 'dummy/tests/helpers/host';
import { settings } from 'dummy/tests/helpers/runner';
import { isSelected } from 'dummy/tests/helpers/selection';

class Loader extends TestLoader {
  shouldLoadModule(name) {
    const needsRealAudio = /\/(playback|acceptance)\//.test(name);
    return super.shouldLoadModule(name) && !('quick' in settings && needsRealAudio);
  }
}

// Not even a test with real audio may ask Google for the Cast SDK.
useEnvironment({ loadScript: (url) => Promise.reject(new Error(`A test does not fetch ${url}`)) });
setApplication(Application.create(config.APP));
setup(QUnit.assert);
Object.assign(QUnit.config, { testTimeout: 90_000, reorder: false, failOnZeroTests: false });
QUnit.config.testFilter = isSelected;
setupHostFaults(QUnit.hooks);
QUnit.done(() => document.body.classList.add('is-done'));
setupEmberOnerrorValidation();
new Loader().loadModules();
start();
