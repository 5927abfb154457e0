import type { TOC } from '@ember/component/template-only';
import type { Controls } from '../types';
import Panel from './panel';

/** Renders no white space, so that `:empty` matches for a sound with no text. */
const TextPanels: TOC<{ Args: { controls: Controls } }> = <template>
  {{~#if @controls.hasChapters~}}
    <Panel data-list="chapters" @title={{@controls.words.chapters}}>
      <@controls.Chapters />
    </Panel>
  {{~/if~}}
  {{~#if @controls.hasTranscript~}}
    <Panel class="stereo-panel-wide" data-list="transcript" @title={{@controls.words.transcript}}>
      <@controls.Transcript />
    </Panel>
  {{~/if~}}
</template>;

export default TextPanels;
