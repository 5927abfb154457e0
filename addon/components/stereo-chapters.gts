import { cached } from '@glimmer/tracking';
import { clockTime } from '../-private/formats/clock-time';
import soundChapter from '../helpers/sound-chapter';
import type { Chapter, LoadOptions } from '../index';
import type { SoundComponentArgs } from '../-private/components/args';
import Icon from '../-private/components/icon';
import SoundComponent from '../-private/components/sound-component';
import soundLoader from '../-private/components/sound-loader';
import { soundOptions } from '../-private/components/sound-options';
import timedRows from '../-private/components/text/timed-rows';
import '../-private/components/theme.css';
import '../-private/components/rows.css';
import './stereo-chapters.css';

export interface StereoChaptersSignature {
  Element: HTMLOListElement;
  Args: SoundComponentArgs &
    Pick<LoadOptions, 'xhr' | 'useConnections'> & {
      /** A list, a URL or `true`. Giving it loads the sound, unless `@load` is false. */
      chapters?: LoadOptions['chapters'];
    };
}

interface ChapterRow {
  title: string;
  time: string;
  link: { url: string; label: string } | undefined;
}

/** A sound's chapters. A click on one seeks there. It renders nothing while there are none. */
export default class StereoChapters extends SoundComponent<StereoChaptersSignature> {
  private get options(): LoadOptions {
    const { chapters, xhr, useConnections } = this.args;
    return soundOptions({ chapters, xhr, useConnections });
  }

  private get loads(): boolean {
    return this.args.load ?? !!this.options.chapters;
  }

  private get chapters(): readonly Chapter[] {
    return this.sound?.chapters ?? [];
  }

  @cached
  private get rows(): ChapterRow[] {
    return this.chapters.map(({ start, title: given, url }, index) => {
      const title = given || this.words.chapter(index + 1);
      const link = url ? { url, label: this.words.chapterLink(title) } : undefined;
      return { title, time: clockTime(start), link };
    });
  }

  private seek = (start: number): void => this.sound?.seek(start);

  <template>
    {{soundLoader this.identifier this.options load=this.loads}}
    {{#if this.rows.length}}
      <ol
        class="stereo stereo-rows stereo-chapters"
        aria-label={{this.words.chapters}}
        ...attributes
        {{timedRows items=this.chapters current=(soundChapter this.sound) onSelect=this.seek}}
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
        {{/each}}
      </ol>
    {{/if}}
  </template>
}
