'use strict';

module.exports = (environment) => ({
  modulePrefix: 'dummy',
  environment,
  rootURL: '/',
  locationType: 'none',
  EmberENV: { EXTEND_PROTOTYPES: false, RAISE_ON_DEPRECATION: environment === 'test' },
  APP: environment === 'test' ? { rootElement: '#ember-testing', autoboot: false } : {},
});
