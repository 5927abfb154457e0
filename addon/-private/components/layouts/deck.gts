import type { TOC } from '@ember/component/template-only';
import type { Controls } from '../types';
import Heading from './heading';
import './controls.css';
import './timeline.css';
import './transport.css';

/** Everything in a whole player but its lists. */
const Deck: TOC<{ Args: { controls: Controls; hasFallbacks: boolean } }> = <template>
  {{#let @controls as |c|}}
    <div class="stereo-deck">
      <Heading @controls={{c}} @hasFallbacks={{@hasFallbacks}} />
      <div class="stereo-timeline">
        <c.Timeline />
        <c.Time @showsChapter={{true}} />
      </div>
      <div class="stereo-controls">
        <div class="stereo-transport">
          <c.PreviousButton />
          <c.SkipButton @direction="back" />
          <c.PlayButton />
          <c.SkipButton @direction="forward" />
          <c.NextButton />
        </div>
        <div class="stereo-settings">
          <c.SpeedMenu />
          <c.SleepMenu />
          <c.DownloadButton />
          <c.ShareButton />
          <div class="stereo-output"><c.CastButton /><c.Volume /></div>
        </div>
      </div>
    </div>
  {{/let}}
</template>;

export default Deck;
