import { helper } from '@ember/component/helper';
import type { TOC } from '@ember/component/template-only';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';
import numericDuration from '../../../helpers/numeric-duration';
import type { Cue } from '../../../index';
import Icon from '../icon';
import type { PlayerModel } from '../player-model';
import region from '../region';
import CueList from '../text/cue-list';
import { CueSearch, type Match } from '../text/cue-search';
import { isWordByWord, sentencesOf } from '../text/running-text';
import TextFailure from '../text/text-failure';
import textLoader from '../text/text-loader';
import timedRows from '../text/timed-rows';
import WordList from '../text/word-list';
import '../theme.css';
import '../rows.css';
import '../text/transcript.css';

interface Signature {
  Element: HTMLDivElement;
  Args: { player: PlayerModel };
}

/** One letter matches nearly every cue, and rendering them all would delay typing. */
const MAX_MATCHES = 200;

interface SearchResult {
  matches: Match[];
  cues: Cue[];
  summary: string;
}

const isAnyMarked = helper(([pieces]: [Match['pieces']]) =>
  pieces.some(({ isMarked }) => isMarked),
);

const Marked: TOC<{ Args: { pieces: Match['pieces'] } }> = <template>
  {{~#each @pieces as |piece|~}}
    {{~#if piece.isMarked}}<mark>{{piece.text}}</mark>{{else}}{{piece.text}}{{/if~}}
  {{~/each~}}
</template>;

/** It follows the audio and can be searched. A click on a cue seeks there. */
export default class Transcript extends Component<Signature> {
  @tracked query = '';
  /** Set while the reader has scrolled away from the current cue. */
  @tracked resume: (() => void) | undefined;

  get cues(): readonly Cue[] {
    return this.args.player.transcript.entries;
  }

  @cached
  get isWordByWord(): boolean {
    return isWordByWord(this.cues);
  }

  @cached
  get search(): CueSearch {
    return new CueSearch(this.isWordByWord ? sentencesOf(this.cues) : this.cues);
  }

  @cached
  get found(): SearchResult | undefined {
    if (!this.query.trim()) return undefined;
    const { count, matches } = this.search.find(this.query, MAX_MATCHES);
    const { words } = this.args.player;
    const summary = count < MAX_MATCHES ? words.matches(count) : words.firstMatches(count);
    return { matches, cues: matches.map(({ cue }) => cue), summary };
  }

  setQuery = ({ target }: Event): void => void (this.query = (target as HTMLInputElement).value);
  setResume = (resume: (() => void) | undefined): void => void (this.resume = resume);

  <template>
    {{textLoader @player "transcript"}}
    {{#if this.cues.length}}
      <div
        class="stereo-part stereo-transcript"
        role="group"
        aria-label={{@player.words.transcript}}
        ...attributes
        {{region @player}}
      >
        <div class="stereo-search">
          <Icon @name="search" />
          <input
            type="search"
            dir="auto"
            aria-label={{@player.words.search}}
            placeholder={{@player.words.search}}
            value={{this.query}}
            {{on "input" this.setQuery}}
          />
          <span role="status" dir="auto">{{this.found.summary}}</span>
        </div>

        {{#if this.found}}
          <div
            class="stereo-rows stereo-matches"
            {{timedRows
              items=this.found.cues
              current=@player.transcript.current
              onSelect=@player.seek
            }}
          >
            {{#each this.found.matches key="@index" as |match|}}
              <button type="button" class="stereo-row" tabindex="-1">
                <span class="stereo-row-time">{{numericDuration match.cue.start}}</span>
                <span dir="auto">
                  {{#if (isAnyMarked match.speaker)}}<b class="stereo-speaker"><Marked
                        @pieces={{match.speaker}}
                      /></b>{{/if}}
                  <Marked @pieces={{match.pieces}} />
                </span>
              </button>
            {{/each}}
          </div>
        {{else if this.resume}}
          <button type="button" class="stereo-follow" {{on "click" this.resume}}>
            {{@player.words.follow}}
          </button>
        {{/if}}

        {{! Hidden and not removed, so that clearing a search renders nothing. }}
        <div
          class="stereo-rows stereo-cues"
          hidden={{if this.found true false}}
          {{timedRows
            items=this.cues
            current=@player.transcript.current
            onSelect=@player.seek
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
    {{else if @player.transcript.hasFailed}}
      <TextFailure
        ...attributes
        @message={{@player.words.transcriptFailed}}
        @words={{@player.words}}
        @onRetry={{@player.transcript.load}}
      />
    {{/if}}
  </template>
}
