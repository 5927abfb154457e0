import { on } from '@ember/modifier';
import { cached, tracked } from '@glimmer/tracking';
import numericDuration from '../helpers/numeric-duration';
import soundCue from '../helpers/sound-cue';
import type { Cue, LoadOptions } from '../index';
import type { SoundComponentArgs } from '../-private/components/args';
import CueList from '../-private/components/text/cue-list';
import { CueSearch, type Match } from '../-private/components/text/cue-search';
import Icon from '../-private/components/icon';
import { isWordByWord, sentencesOf } from '../-private/components/text/running-text';
import SoundComponent from '../-private/components/sound-component';
import soundLoader from '../-private/components/sound-loader';
import { soundOptions } from '../-private/components/sound-options';
import timedRows from '../-private/components/text/timed-rows';
import WordList from '../-private/components/text/word-list';
import '../-private/components/theme.css';
import '../-private/components/rows.css';
import './stereo-transcript.css';

export interface StereoTranscriptSignature {
  Element: HTMLDivElement;
  Args: SoundComponentArgs &
    Pick<LoadOptions, 'xhr' | 'useConnections'> & {
      /** A WebVTT, SRT or JSON file's URL. Giving it loads the sound, unless `@load` is false. */
      transcript?: string;
    };
}

/** One letter matches nearly every cue, and rendering them all would delay typing. */
const MAX_MATCHES = 200;

interface SearchResult {
  matches: Match[];
  cues: Cue[];
  summary: string;
}

/**
 * A sound's transcript, which follows the audio and can be searched. A click on a cue seeks there.
 * It renders nothing while there are no cues.
 */
export default class StereoTranscript extends SoundComponent<StereoTranscriptSignature> {
  @tracked private query = '';
  /** Set while the reader has scrolled away from the current cue. */
  @tracked private resume: (() => void) | undefined;

  private get options(): LoadOptions {
    const { transcript, xhr, useConnections } = this.args;
    return soundOptions({ transcript, xhr, useConnections });
  }

  private get loads(): boolean {
    return this.args.load ?? !!this.options.transcript;
  }

  private get cues(): readonly Cue[] {
    return this.sound?.cues ?? [];
  }

  @cached
  private get isWordByWord(): boolean {
    return isWordByWord(this.cues);
  }

  @cached
  private get search(): CueSearch {
    return new CueSearch(this.isWordByWord ? sentencesOf(this.cues) : this.cues);
  }

  @cached
  private get found(): SearchResult | undefined {
    if (!this.query.trim()) return undefined;
    const { count, matches } = this.search.find(this.query, MAX_MATCHES);
    const summary =
      count < MAX_MATCHES ? this.words.matches(count) : this.words.firstMatches(count);
    return { matches, cues: matches.map(({ cue }) => cue), summary };
  }

  private setQuery = ({ target }: Event): void =>
    void (this.query = (target as HTMLInputElement).value);
  private setResume = (resume: (() => void) | undefined): void => void (this.resume = resume);
  private seek = (start: number): void => this.sound?.seek(start);

  <template>
    {{soundLoader this.identifier this.options load=this.loads}}
    {{#if this.cues.length}}
      <div
        class="stereo stereo-transcript"
        role="group"
        aria-label={{this.words.transcript}}
        ...attributes
      >
        <div class="stereo-search">
          <Icon @name="search" />
          <input
            type="search"
            dir="auto"
            aria-label={{this.words.search}}
            placeholder={{this.words.search}}
            value={{this.query}}
            {{on "input" this.setQuery}}
          />
          <span role="status" dir="auto">{{this.found.summary}}</span>
        </div>

        {{#if this.found}}
          <div
            class="stereo-rows stereo-matches"
            {{timedRows items=this.found.cues current=(soundCue this.sound) onSelect=this.seek}}
          >
            {{#each this.found.matches key="@index" as |match|}}
              <button type="button" class="stereo-row" tabindex="-1">
                <span class="stereo-row-time">{{numericDuration match.cue.start}}</span>
                <span dir="auto">
                  {{~#each match.pieces as |piece|~}}
                    {{~#if piece.isMarked}}<mark>{{piece.text}}</mark>{{else}}{{piece.text}}{{/if~}}
                  {{~/each~}}
                </span>
              </button>
            {{/each}}
          </div>
        {{else if this.resume}}
          <button type="button" class="stereo-follow" {{on "click" this.resume}}>
            {{this.words.follow}}
          </button>
        {{/if}}

        {{! Hidden and not removed, so that clearing a search renders nothing. }}
        <div
          class="stereo-rows stereo-cues"
          hidden={{if this.found true false}}
          {{timedRows
            items=this.cues
            current=(soundCue this.sound)
            onSelect=this.seek
            onUnfollow=this.setResume
          }}
        >
          {{#if this.isWordByWord}}
            <WordList @cues={{this.cues}} />
          {{else}}
            <CueList @cues={{this.cues}} />
          {{/if}}
        </div>
      </div>
    {{/if}}
  </template>
}
