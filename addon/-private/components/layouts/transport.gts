import type { TOC } from '@ember/component/template-only';
import Button from '../button';
import PlayButton from '../parts/play-button';
import type { PlayerModel } from '../player-model';
import SkipButton from '../parts/skip-button';
import type { NavAction, NavActions } from '../nav-actions';
import './transport.css';

const NavButton: TOC<{ Args: { action: NavAction | undefined; icon: 'previous' | 'next' } }> =
  <template>
    {{#if @action}}
      <Button
        @icon={{@icon}}
        @label={{@action.label}}
        @isDisabled={{@action.isDisabled}}
        @onPress={{@action.go}}
      />
    {{/if}}
  </template>;

const Transport: TOC<{ Args: { player: PlayerModel; nav: NavActions } }> = <template>
  <div class="stereo-transport">
    <NavButton @action={{@nav.previous}} @icon="previous" />
    <SkipButton @player={{@player}} @direction="back" />
    <PlayButton @player={{@player}} />
    <SkipButton @player={{@player}} @direction="forward" />
    <NavButton @action={{@nav.next}} @icon="next" />
  </div>
</template>;

export default Transport;
