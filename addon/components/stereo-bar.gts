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

/** The arguments and the blocks of `<StereoBar>`. */
export interface StereoBarSignature {
  /** The bar itself, which is a `region` landmark. */
  Element: HTMLDivElement;
  /** What the bar offers. Its sound and the options for that come from the selection. */
  Args: ControlArgs & {
    /**
     * Makes Space, K, J, L and M work in the whole page. They leave a field or a control alone
     * while it has the focus. A link does not count as a control, and a button that has just been
     * pressed keeps only Space.
     */
    shortcuts?: boolean;
    /** `false` leaves out the queue's "Shuffle" button. */
    shuffle?: boolean;
    /** `false` leaves out the queue's "Repeat" button. */
    repeat?: boolean;
  };
  /** Content of your own for the bar's dialog. */
  Blocks: {
    /** Goes under the controls, in the bar's dialog. */
    default: [];
  };
}

const AT_REST: PlayerState[] = ['idle', 'paused', 'blocked', 'failed'];

const onAirText = helper(([behindLive, words]: [number | undefined, Words]) =>
  behindLive ? words.behindLive(clockTime(behindLive)) : words.live,
);

/**
 * A player for a whole app, fixed to the bottom of the screen. It shows `stereo.selection`, and
 * takes no room while there is none. After a reload, all of it works before Play, and requests no
 * audio.
 *
 * It is one row: the artwork, the titles, the progress, Play, and "Next track" when the queue has
 * one. A screen of 768 px or more adds the skips, the position slider, the times and the volume.
 * After a failure it offers "Try again", and if the earlier sound still plays, a button to pause
 * that. While nothing plays, "Close the bar" dismisses the selection and keeps the place.
 *
 * A press on the titles opens a modal dialog with the whole player, the chapters, the transcript
 * and the queue. A small screen has a tab for each list. Escape and the browser's Back close it.
 * For that it adds a history entry with the page's own URL, and takes the entry back as it closes.
 *
 * It has the keys, the `data-state` and the CSS properties of `<StereoPlayer>`, and these:
 *
 * - `data-muted` is present while the volume is 0.
 * - `--stereo-bar-z-index` sets its `z-index`: 100 unless set.
 * - `--stereo-bar-height` is set by the bar, on the root element. It includes a phone's safe area
 *   if the page's viewport has `viewport-fit=cover`.
 */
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
