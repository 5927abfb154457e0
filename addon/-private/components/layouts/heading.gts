import type { TOC } from '@ember/component/template-only';
import type { Controls } from '../types';
import './heading.css';

interface Signature {
  Args: { controls: Controls; hasFallbacks: boolean; isBrief?: boolean };
  /** Leads the byline. */
  Blocks: { default: [] };
}

const Heading: TOC<Signature> = <template>
  <div class="stereo-heading">
    <@controls.Artwork @hasFallback={{@hasFallbacks}} />
    <div class="stereo-heading-text">
      <@controls.Titles @hasFallback={{@hasFallbacks}}>{{yield}}</@controls.Titles>
      <@controls.Status @isBrief={{@isBrief}} />
    </div>
  </div>
</template>;

export default Heading;
