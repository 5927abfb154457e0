import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import { clockTime } from '../../formats/clock-time';
import type { Cue } from '../../../index';
import { passagesOf } from './running-text';

const MIN_WORDS = 40;

interface Paragraph {
  time: string;
  /** Set only where the speaker changes. */
  speaker: string | undefined;
  words: Cue[];
}

/** One-word cues as running text. Words are not buttons, so a screen reader reads prose. */
export default class WordList extends Component<{ Args: { cues: readonly Cue[] } }> {
  @cached
  get paragraphs(): Paragraph[] {
    return passagesOf(this.args.cues, MIN_WORDS).map((words, index, passages) => {
      const { start, speaker } = words[0]!;
      const isNewSpeaker = speaker !== passages[index - 1]?.[0]?.speaker;
      return { time: clockTime(start), speaker: isNewSpeaker ? speaker : undefined, words };
    });
  }

  <template>
    {{#each this.paragraphs key="@index" as |paragraph|}}
      <div class="stereo-paragraph">
        <span class="stereo-row-time">{{paragraph.time}}</span>
        <div>
          {{#if paragraph.speaker}}<b class="stereo-speaker"><bdi
              >{{paragraph.speaker}}</bdi></b>{{/if}}
          <p dir="auto">
            {{#each paragraph.words key="@index" as |word|}}
              <span class="stereo-word">{{word.text}}</span>
            {{/each}}
          </p>
        </div>
      </div>
    {{/each}}
  </template>
}
