'use strict';

module.exports = (environment) => {
  const isTest = environment === 'test';
  return {
    modulePrefix: 'dummy',
    environment,
    rootURL: '/',
    locationType: isTest ? 'none' : 'history',
    EmberENV: { EXTEND_PROTOTYPES: false, RAISE_ON_DEPRECATION: isTest },
    APP: isTest ? { rootElement: '#ember-testing', autoboot: false } : {},
    // Each test brings a config of its own.
    emberStereo: isTest
      ? undefined
      : {
          rememberPositions: true,
          rememberSession: true,
          downloads: true,
          upNext: true,
          rewindAfterPause: true,
        },
  };
};
