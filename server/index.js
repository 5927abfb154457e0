'use strict';

/** `ember serve` plays the demo's audio from the project's own host. */
module.exports = function (app) {
  const demo = import('../tests/host/demo.mjs').then(({ demoAudio }) => demoAudio());
  app.use(async (request, response, next) => (await demo)(request, response, next));
};
