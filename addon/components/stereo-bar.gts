import { helper } from '@ember/component/helper';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import type { ControlArgs } from '../-private/components/args';
import Button from '../-private/components/button';
import barHeight from '../-private/components/layouts/bar-height';
import Heading from '../-private/components/layouts/heading';
import Sheet from '../-private/components/layouts/sheet';
import type { PlayerState } from '../-private/components/types';
import type { Words } from '../-private/components/words';
import { clockTime } from '../-private/formats/clock-time';
import type { Stereo } from '../index';
import StereoControls from './stereo-controls';
import './stereo-bar.css';

export interface StereoBarSignature {
  Element: HTMLDivElement;
  Args: ControlArgs & {
    /** Space or K plays and pauses, J and L skip, and M mutes, anywhere in the page. */
    shortcuts?: boolean;
    /** `false` leaves out the queue's "Shuffle" button. */
    shuffle?: boolean;
    /** `false` leaves out the queue's "Repeat" button. */
    repeat?: boolean;
  };
  /** Goes under the controls of the open player. */
  Blocks: { default: [] };
}

const AT_REST: PlayerState[] = ['idle', 'paused', 'blocked', 'failed'];

const onAirText = helper(([behindLive, words]: [number | undefined, Words]) =>
  behindLive ? words.behindLive(clockTime(behindLive)) : words.live,
);

/** A player for a whole app. It shows what the listener last asked for. */
export default class StereoBar extends Component<StereoBarSignature> {
  @service declare private stereo: Stereo;

  private get isShown(): boolean {
    return !!this.stereo._core.selector.selection;
  }

  /** A sound keeps playing when its replacement fails, and still needs a pause button. */
  private isOtherPlaying = helper(
    ([state]: [PlayerState]) => (state === 'failed' || state === 'idle') && this.stereo.isPlaying,
  );

  private isClosable = helper(
    ([state]: [PlayerState]) => AT_REST.includes(state) && !this.stereo.isPlaying,
  );

  private leaveNext = (event: Event): void => {
    const { repeat, index, items } = this.stereo._queue;
    if (repeat === 'off' && index + 2 >= items.length) moveFocusToPlay(event);
  };

  private pauseOther = (event: Event): void => {
    moveFocusToPlay(event);
    this.stereo.pause();
  };

  private dismiss = (): void => this.stereo._core.selector.dismiss();

  <template>
    <StereoControls
      @words={{@words}}
      @skip={{@skip}}
      @skipBack={{@skipBack}}
      @skipForward={{@skipForward}}
      @shareUrl={{@shareUrl}}
      @casting={{@casting}}
      as |c|
    >
      <div
        class="stereo stereo-bar"
        role="region"
        aria-label={{c.words.player}}
        hidden={{unless this.isShown true false}}
        data-state={{c.state}}
        data-muted={{this.stereo.isMuted}}
        ...attributes
        {{barHeight this.isShown}}
        {{c.region shortcuts=@shortcuts}}
      >
        {{#if this.isShown}}
          <Heading @controls={{c}} @hasFallbacks={{true}} @isBrief={{true}}>
            {{#if c.isLive}}
              <b class="stereo-on-air {{if c.behindLive 'stereo-behind'}}">
                {{~onAirText c.behindLive c.words~}}
              </b>
            {{/if}}
          </Heading>
          <div class="stereo-transport">
            <c.SkipButton @direction="back" />
            <c.PlayButton />
            <c.SkipButton @direction="forward" />
            {{#if (this.isOtherPlaying c.state)}}
              <Button @icon="pause" @label={{c.words.pauseOther}} @onPress={{this.pauseOther}} />
            {{else if c.hasNextTrack}}
              <c.NextButton @step="track" {{on "click" this.leaveNext}} />
            {{/if}}
          </div>
          <div class="stereo-timeline">
            <c.Timeline />
            <c.Time @showsChapter={{true}} />
          </div>
          <c.DownloadButton />
          <div class="stereo-output"><c.CastButton /><c.Volume /></div>
          <c.Progress />
          <Sheet @controls={{c}} @shuffle={{@shuffle}} @repeat={{@repeat}}>{{yield}}</Sheet>
          <div class="stereo-dismiss">
            {{~#if (this.isClosable c.state)~}}
              <Button @icon="remove" @label={{c.words.dismiss}} @onPress={{this.dismiss}} />
            {{~/if~}}
          </div>
        {{/if}}
      </div>
    </StereoControls>
  </template>
}

/** Keeps the focus in the bar when the pressed button is about to be removed. */
function moveFocusToPlay({ currentTarget }: Event): void {
  const button = currentTarget as HTMLElement;
  if (button.matches(':focus'))
    button.closest('.stereo-bar')?.querySelector<HTMLElement>('.stereo-play')?.focus();
}
