import { service } from '@ember/service';
import Component from '@glimmer/component';
import fastforwardSound from '../../helpers/fastforward-sound';
import rewindSound from '../../helpers/rewind-sound';
import type { Identifier, Sound, Stereo } from '../../index';
import Button from './button';
import type { Words } from './words';

interface Signature {
  Args: {
    identifier: Identifier;
    sound: Sound | undefined;
    isLive: boolean;
    isCurrent: boolean;
    hasQueue: boolean | undefined;
    skip: number | string | undefined;
    words: Words;
  };
  /** The play button. */
  Blocks: { default: [] };
}

interface Step {
  label: string;
  isDisabled: boolean;
  go: () => unknown;
}

const DEFAULT_SKIP = 15_000;

/** The buttons around play: skips, and steps through the queue or else the chapters. */
export default class Transport extends Component<Signature> {
  @service declare stereo: Stereo;

  get steps(): { previous: Step; next: Step } | undefined {
    const { sound, isCurrent, hasQueue, words } = this.args;
    const { stereo } = this;
    if (hasQueue) {
      const { queue } = stereo;
      return {
        previous: {
          label: words.previousTrack,
          isDisabled: !queue.hasPrevious,
          go: () => queue.previous(),
        },
        next: {
          label: words.nextTrack,
          isDisabled: !queue.items[Math.max(0, queue.index) + 1],
          // Before its first play, the queue's next item is the one that is shown.
          go: () => (queue.index < 0 ? queue.play(1) : queue.next()),
        },
      };
    }
    if (!sound?.chapters.length || !sound.isSeekable) return undefined;
    return {
      previous: {
        label: words.previousChapter,
        isDisabled: !isCurrent,
        go: () => stereo.previousChapter(),
      },
      next: {
        label: words.nextChapter,
        isDisabled: !isCurrent || sound.chapter === sound.chapters.at(-1),
        go: () => stereo.nextChapter(),
      },
    };
  }

  get skip(): { ms: number; seconds: number; back: string; forward: string } | undefined {
    const { sound, isLive, words } = this.args;
    if (sound ? !sound.isSeekable : isLive) return undefined;
    const ms = Number(this.args.skip) > 0 ? Number(this.args.skip) : DEFAULT_SKIP;
    const seconds = Math.round(ms / 1000);
    return { ms, seconds, back: words.back(seconds), forward: words.forward(seconds) };
  }

  <template>
    <div class="stereo-transport">
      {{#let this.steps this.skip as |steps skip|}}
        {{#if steps}}
          <Button
            @icon="previous"
            @label={{steps.previous.label}}
            @isDisabled={{steps.previous.isDisabled}}
            @onPress={{steps.previous.go}}
          />
        {{/if}}
        {{#if skip}}
          <Button
            class="stereo-skip"
            data-seconds={{skip.seconds}}
            @icon="back"
            @label={{skip.back}}
            @isDisabled={{unless @sound true}}
            @onPress={{rewindSound @identifier increment=skip.ms}}
          />
        {{/if}}
        {{yield}}
        {{#if skip}}
          <Button
            class="stereo-skip"
            data-seconds={{skip.seconds}}
            @icon="forward"
            @label={{skip.forward}}
            @isDisabled={{unless @sound true}}
            @onPress={{fastforwardSound @identifier increment=skip.ms}}
          />
        {{/if}}
        {{#if steps}}
          <Button
            @icon="next"
            @label={{steps.next.label}}
            @isDisabled={{steps.next.isDisabled}}
            @onPress={{steps.next.go}}
          />
        {{/if}}
      {{/let}}
    </div>
  </template>
}
