'use strict';

/**
 * A Babel plugin that imports '@glimmer/tracking' from `module`, where Ember says that it is.
 * Embroider would go through a stand-in for the npm package, which pulls in 1.3 kB more of Ember.
 */
module.exports = (_babel, { module }) => ({
  name: 'ember-stereo-ember-tracking',
  visitor: {
    Program(program, { file }) {
      if (file.get('@babel/plugin-transform-modules-*') === 'amd') return;
      for (const { source } of program.node.body) {
        if (source?.value === '@glimmer/tracking')
          Object.assign(source, { value: module, extra: undefined });
      }
    },
  },
});
