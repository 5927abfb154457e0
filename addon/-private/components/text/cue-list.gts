import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import { clockTime } from '../../formats/clock-time';
import type { Cue } from '../../../index';

/** The browser lays out only the groups that are in view. */
const GROUP_SIZE = 50;

interface CueRow {
  time: string;
  text: string;
  /** Set only where the speaker changes. */
  speaker: string | undefined;
}

/** A row for each cue. Nothing here tracks the position, so the list renders once. */
export default class CueList extends Component<{ Args: { cues: readonly Cue[] } }> {
  @cached
  get groups(): CueRow[][] {
    const groups: CueRow[][] = [];
    this.args.cues.forEach(({ start, text, speaker }, index, cues) => {
      const isNewSpeaker = speaker !== cues[index - 1]?.speaker;
      const row = { time: clockTime(start), text, speaker: isNewSpeaker ? speaker : undefined };
      (groups[Math.floor(index / GROUP_SIZE)] ??= []).push(row);
    });
    return groups;
  }

  <template>
    {{#each this.groups key="@index" as |rows|}}
      <div class="stereo-cue-group">
        {{#each rows key="@index" as |row|}}
          <button type="button" class="stereo-row" tabindex="-1">
            <span class="stereo-row-time">{{row.time}}</span>
            <span dir="auto">{{#if row.speaker}}<b class="stereo-speaker">{{row.speaker}}</b>
              {{/if}}{{row.text}}</span>
          </button>
        {{/each}}
      </div>
    {{/each}}
  </template>
}
