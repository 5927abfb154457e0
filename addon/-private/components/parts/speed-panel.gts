import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import type { Choice } from '../menu';
import type { PlayerModel } from '../player-model';
import popup from '../popup';
import type { SpeechSwitch } from '../speech-switches';
import './speed-panel.css';

interface Signature {
  Element: HTMLDialogElement;
  Args: {
    player: PlayerModel;
    speeds: Choice[];
    switches: SpeechSwitch[];
    onChoose: (speed: string) => void;
  };
}

/** The open speed menu. A switch that has no effect now can still be set, for the next sound. */
export default class SpeedPanel extends Component<Signature> {
  readonly id = guidFor(this);

  flip = ({ name }: SpeechSwitch, { target }: Event): void => {
    this.args.player.stereo[name] = (target as HTMLInputElement).checked;
  };

  <template>
    {{! A dialog may say where its focus starts, and a checkbox needs no aria-checked. }}
    {{! template-lint-disable no-autofocus-attribute require-mandatory-role-attributes }}
    <dialog class="stereo-popup" aria-label={{@player.words.speedMenu}} ...attributes {{popup}}>
      <div>
        {{#unless @player.isLive}}
          <fieldset disabled={{unless @player.ownsSettings true}}>
            <legend>{{@player.words.speed}}</legend>
            <div class="stereo-speeds">
              {{#each @speeds key="value" as |speed|}}
                <label>
                  <input
                    type="radio"
                    name={{this.id}}
                    value={{speed.value}}
                    checked={{speed.isChosen}}
                    autofocus={{speed.isChosen}}
                    {{on "change" (fn @onChoose speed.value)}}
                  />
                  <span><bdi>{{speed.label}}</bdi></span>
                </label>
              {{/each}}
            </div>
          </fieldset>
        {{/unless}}
        {{#each @switches key="name" as |one|}}
          <label class="stereo-switch {{if one.note 'stereo-idle'}}">
            <span>{{one.label}} {{#if one.note}}<small>{{one.note}}</small>{{/if}}</span>
            <input
              type="checkbox"
              role="switch"
              checked={{one.isOn}}
              {{on "change" (fn this.flip one)}}
            />
          </label>
        {{/each}}
      </div>
    </dialog>
  </template>
}
