import type { TOC } from '@ember/component/template-only';
import Icon from '../icon';
import './panel.css';

interface Signature {
  Element: HTMLDetailsElement;
  Args: { title: string };
  Blocks: { default: [] };
}

const Panel: TOC<Signature> = <template>
  <details class="stereo-panel" open ...attributes>
    <summary>{{@title}}<Icon @name="expand" /></summary>
    {{yield}}
  </details>
</template>;

export default Panel;
