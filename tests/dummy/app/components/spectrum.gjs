import { service } from '@ember/service';
import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';

const BARS = 56;

function draw(canvas, bins) {
  const context = canvas.getContext('2d');
  const { width, height } = canvas;
  context.clearRect(0, 0, width, height);
  context.fillStyle = getComputedStyle(canvas).color;
  for (let bar = 0; bar < BARS; bar++) {
    const level = Math.max(3, ((bins[bar + 1] ?? 0) / 255) * height);
    context.fillRect((bar * width) / BARS, height - level, width / BARS - 5, level);
  }
}

export default class Spectrum extends Component {
  @service stereo;

  spectrum = modifier((canvas) => {
    const rest = () => draw(canvas, []);
    const stop = this.stereo.onAudioProcess((bins) => draw(canvas, bins));
    this.stereo.on('audio-paused', rest);
    rest();
    return () => {
      stop();
      this.stereo.off('audio-paused', rest);
    };
  });

  <template>
    <canvas
      class="spectrum"
      width="1120"
      height="112"
      aria-hidden="true"
      {{this.spectrum}}
    ></canvas>
  </template>
}
