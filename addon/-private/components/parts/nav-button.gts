import Component from '@glimmer/component';
import { chapterAction, trackAction, type NavAction, type Way } from '../nav-actions';
import type { Step } from '../types';
import PartButton, { type ButtonSignature } from './part-button';

/** "Previous" or "Next". Renders nothing where there are neither tracks nor chapters to step through. */
export default class NavButton extends Component<ButtonSignature<{ way: Way; step?: Step }>> {
  get step(): Step {
    const { step, player } = this.args;
    if (step) return step;
    const { hasNext, hasPrevious } = player.stereo._queue;
    const showsQueue = player.args.queue || (player.followsSelection && (hasNext || hasPrevious));
    return showsQueue ? 'track' : 'chapter';
  }

  get action(): NavAction | undefined {
    const { player, way } = this.args;
    return this.step === 'track' ? trackAction(player, way) : chapterAction(player, way);
  }

  <template>
    {{#let this.action as |target|}}
      {{#if target}}
        <PartButton
          ...attributes
          @player={{@player}}
          @icon={{@way}}
          @label={{target.label}}
          @isDisabled={{target.isDisabled}}
          @onPress={{target.go}}
          @hasBlock={{has-block}}
        >{{yield}}</PartButton>
      {{/if}}
    {{/let}}
  </template>
}
