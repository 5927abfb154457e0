import type { TOC } from '@ember/component/template-only';
import { on } from '@ember/modifier';
import type { Words } from '../words';
import './text-failure.css';

interface Signature {
  Element: HTMLDivElement;
  Args: { message: string; words: Words; onRetry: () => void };
}

/** Stands in for chapters or a transcript that could not be read. */
const TextFailure: TOC<Signature> = <template>
  <div class="stereo-part stereo-text-failure" ...attributes>
    <span role="status" dir="auto">{{@message}}</span>
    <button type="button" class="stereo-pill" {{on "click" @onRetry}}>{{@words.retry}}</button>
  </div>
</template>;

export default TextFailure;
