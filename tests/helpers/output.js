import { wait } from './ears';

/** Measures what Web Audio sends to the speakers. */
export function setupOutput(hooks) {
  const { connect } = AudioNode.prototype;
  const meters = new Map();
  const output = {
    /** The elements that sound through Web Audio, and no longer by themselves. */
    routed: new Set(),
    async level() {
      await wait(250);
      const samples = new Float32Array(2048);
      const peaks = [...meters.values()]
        .filter(({ context }) => context.state === 'running')
        .map((meter) => {
          meter.getFloatTimeDomainData(samples);
          return Math.max(...samples);
        });
      return Math.max(0, ...peaks);
    },
  };

  hooks.beforeEach(function () {
    output.routed.clear();
    AudioNode.prototype.connect = function (target, ...rest) {
      if (this.mediaElement) output.routed.add(this.mediaElement);
      if (target instanceof AudioDestinationNode) output.tap(this);
      return connect.call(this, target, ...rest);
    };
  });

  output.tap = (node) => {
    if (!meters.has(node.context)) meters.set(node.context, new AnalyserNode(node.context));
    connect.call(node, meters.get(node.context));
  };

  hooks.afterEach(() => void (AudioNode.prototype.connect = connect));
  return output;
}
