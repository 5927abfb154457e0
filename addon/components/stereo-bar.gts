import { hash } from '@ember/helper';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import type { Stereo } from '../index';
import soundPositionProgress from '../modifiers/sound-position-progress';
import '../-private/components/theme.css';
import type { ControlArgs } from '../-private/components/args';
import barHeight from '../-private/components/layouts/bar-height';
import Button from '../-private/components/button';
import DownloadButton from '../-private/components/parts/download-button';
import Heading from '../-private/components/layouts/heading';
import Output from '../-private/components/layouts/output';
import { PlayerModel, type Subject } from '../-private/components/player-model';
import Sheet from '../-private/components/layouts/sheet';
import { pageShortcuts, playerShortcuts } from '../-private/components/shortcuts';
import { hasNextTrack, type NavAction } from '../-private/components/nav-actions';
import Timeline from '../-private/components/parts/timeline';
import Transport from '../-private/components/layouts/transport';
import { withEnglish, type Words } from '../-private/components/words';
import './stereo-bar.css';

export interface StereoBarSignature {
  Element: HTMLDivElement;
  Args: ControlArgs & {
    /** Space or K plays and pauses, J and L skip, and M mutes, anywhere in the page. */
    shortcuts?: boolean;
  };
  /** Goes under the controls of the open player. */
  Blocks: { default: [] };
}

/** A player for a whole app. It shows what the listener last asked for. */
export default class StereoBar extends Component<StereoBarSignature> {
  /** @internal */ @service declare stereo: Stereo;

  private readonly player = new PlayerModel(this);

  /** @internal */
  @cached
  get words(): Words {
    return withEnglish(this.args.words);
  }

  /** @internal */
  get subject(): Subject | undefined {
    return this.stereo._core.selector.selection;
  }

  private get isShown(): boolean {
    return !!this.subject;
  }

  private get status(): string | undefined {
    const { cause, status } = this.player;
    return cause ? this.words.failedBriefly(cause) : status;
  }

  /** A sound keeps playing when its replacement fails, and still needs a pause button. */
  private get isOtherPlaying(): boolean {
    return this.player.state === 'failed' && this.stereo.isPlaying;
  }

  private get next(): NavAction | undefined {
    if (!hasNextTrack(this.player) || this.isOtherPlaying) return undefined;
    return { label: this.words.nextTrack, isDisabled: false, go: this.playNext };
  }

  private playNext = (event: Event): void => {
    const queue = this.stereo._queue;
    const reachesLast = queue.repeat === 'off' && queue.index + 2 === queue.items.length;
    if (reachesLast) moveFocusToPlay(event);
    void queue.next();
  };

  private pauseOther = (event: Event): void => {
    moveFocusToPlay(event);
    this.stereo.pause();
  };

  <template>
    <div
      class="stereo stereo-bar"
      role="region"
      aria-label={{this.words.player}}
      hidden={{unless this.isShown true false}}
      data-state={{this.player.state}}
      ...attributes
      {{barHeight this.isShown}}
      {{playerShortcuts this.player}}
      {{pageShortcuts this.player @shortcuts}}
    >
      {{#if this.isShown}}
        <Heading @player={{this.player}} @status={{this.status}} @hasFallbacks={{true}}>
          {{#if this.player.isLive}}<b class="stereo-on-air">{{this.words.live}}</b>{{/if}}
        </Heading>
        <Transport @player={{this.player}} @nav={{hash next=this.next}} />
        {{#if this.isOtherPlaying}}
          <Button
            class="stereo-pause-other"
            @icon="pause"
            @label={{this.words.pauseOther}}
            @onPress={{this.pauseOther}}
          />
        {{/if}}
        <Timeline @player={{this.player}} />
        <DownloadButton @player={{this.player}} />
        <Output @player={{this.player}} />
        {{#unless this.player.isLive}}
          <div
            class="stereo-progress"
            {{soundPositionProgress
              this.player.identifier
              position=this.player.startsAt
              duration=this.player.expectedDuration
            }}
          ></div>
        {{/unless}}
        <Sheet @player={{this.player}}>{{yield}}</Sheet>
      {{/if}}
    </div>
  </template>
}

/** Keeps the focus in the bar when the pressed button is about to be removed. */
function moveFocusToPlay({ currentTarget }: Event): void {
  const button = currentTarget as HTMLElement;
  if (button.matches(':focus'))
    button.closest('.stereo-bar')?.querySelector<HTMLElement>('.stereo-play')?.focus();
}
