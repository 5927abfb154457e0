import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import { clockTime } from '../../formats/clock-time';
import Icon from '../icon';
import type { PlayerModel } from '../player-model';
import region from '../region';
import TextFailure from '../text/text-failure';
import textLoader from '../text/text-loader';
import timedRows from '../text/timed-rows';
import '../theme.css';
import '../rows.css';
import '../text/chapters.css';

interface Signature {
  Element: HTMLOListElement;
  Args: { player: PlayerModel };
}

interface ChapterRow {
  title: string;
  time: string;
  link: { url: string; label: string } | undefined;
}

/** A click on a chapter seeks there. */
export default class Chapters extends Component<Signature> {
  get isShown(): boolean {
    return this.rows.length > 0 || this.args.player.chapters.hasFailed;
  }

  @cached
  get rows(): ChapterRow[] {
    const { chapters, words } = this.args.player;
    return chapters.entries.map(({ start, title: given, url }, index) => {
      const title = given || words.chapter(index + 1);
      const link = url ? { url, label: words.chapterLink(title) } : undefined;
      return { title, time: clockTime(start), link };
    });
  }

  <template>
    {{textLoader @player "chapters"}}
    {{#if this.isShown}}
      <ol
        class="stereo-part stereo-rows stereo-chapters"
        aria-label={{@player.words.chapters}}
        ...attributes
        {{timedRows
          items=@player.chapters.entries
          current=@player.chapters.current
          onSelect=@player.seek
        }}
        {{region @player}}
      >
        {{#each this.rows key="@index" as |row|}}
          <li>
            <button type="button" class="stereo-row" tabindex="-1">
              <span class="stereo-row-time">{{row.time}}</span>
              <span dir="auto">{{row.title}}</span>
            </button>
            {{#if row.link}}
              <a
                class="stereo-button"
                href={{row.link.url}}
                target="_blank"
                rel="noopener noreferrer"
                aria-label={{row.link.label}}
              ><Icon @name="link" /></a>
            {{/if}}
          </li>
        {{else}}
          <li><TextFailure
              @message={{@player.words.chaptersFailed}}
              @words={{@player.words}}
              @onRetry={{@player.chapters.load}}
            /></li>
        {{/each}}
      </ol>
    {{/if}}
  </template>
}
