import { setApplication } from '@ember/test-helpers';
import { setupEmberOnerrorValidation, start } from 'ember-qunit';
import { loadTests } from 'ember-qunit/test-loader';
import * as QUnit from 'qunit';
import { setup } from 'qunit-dom';
import Application from 'dummy/app';
import config from 'dummy/config/environment';
import { reportToRunner } from 'dummy/tests/helpers/runner';

setApplication(Application.create(config.APP));
setup(QUnit.assert);
Object.assign(QUnit.config, { testTimeout: 90_000, reorder: false, failOnZeroTests: false });
reportToRunner();
setupEmberOnerrorValidation();
loadTests();
start();
