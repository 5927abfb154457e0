import type { TOC } from '@ember/component/template-only';
import type { ComponentLike } from '@glint/template';
import { BOOK, EPISODE, STATION, TRACKS } from '../data/examples';

const episode = { ...EPISODE, title: EPISODE.metadata.title };
const model = { episode };
const mirrors = [episode.url, `${episode.url}?mirror`];

type Example = ComponentLike<{ Args: { Named: Record<string, unknown> } }>;

/** Renders a template of the docs on the demo's audio, with the arguments that its test gives it. */
const LiveExample: TOC<{ Args: { of: Example } }> = <template>
  <@of
    @url={{episode.url}}
    @urls={{mirrors}}
    @metadata={{episode.metadata}}
    @episode={{episode}}
    @station={{STATION}}
    @tracks={{TRACKS}}
    @book={{BOOK}}
    @model={{model}}
  />
</template>;

export default LiveExample;
