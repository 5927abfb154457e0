import type { TOC } from '@ember/component/template-only';
import Button from './button';
import PlayButton from './play-button';
import type { PlayerModel } from './player-model';
import SkipButton from './skip-button';
import type { Step, Steps } from './steps';
import './transport.css';

const StepButton: TOC<{ Args: { step: Step | undefined; icon: 'previous' | 'next' } }> = <template>
  {{#if @step}}
    <Button
      @icon={{@icon}}
      @label={{@step.label}}
      @isDisabled={{@step.isDisabled}}
      @onPress={{@step.go}}
    />
  {{/if}}
</template>;

/** Play, and the skips and steps around it. */
const Transport: TOC<{ Args: { player: PlayerModel; steps: Steps } }> = <template>
  <div class="stereo-transport">
    <StepButton @step={{@steps.previous}} @icon="previous" />
    <SkipButton @player={{@player}} @direction="back" />
    <PlayButton @player={{@player}} />
    <SkipButton @player={{@player}} @direction="forward" />
    <StepButton @step={{@steps.next}} @icon="next" />
  </div>
</template>;

export default Transport;
