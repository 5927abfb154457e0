'use strict';

module.exports = (environment) => ({
  modulePrefix: 'manual',
  environment,
  rootURL: '/',
  locationType: 'history',
  EmberENV: {},
  APP: {},
  emberStereo: { rememberPositions: true, downloads: true },
});
