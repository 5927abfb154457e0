import { on } from '@ember/modifier';
import soundIsLoading from 'ember-stereo/helpers/sound-is-loading';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import togglePlaySound from 'ember-stereo/helpers/toggle-play-sound';
import Icon from './icon';

const VERBS = { play: 'Play', pause: 'Pause', loading: 'Stop loading' };
const verb = (state) => VERBS[state];

<template>
  {{#let (if (soundIsPlaying @url) "pause" (if (soundIsLoading @url) "loading" "play")) as |state|}}
    <button
      type="button"
      class="round primary"
      aria-label="{{verb state}} {{@metadata.title}}"
      {{on
        "click"
        (togglePlaySound @url metadata=@metadata useConnections=@connections live=@live)
      }}
    >
      <Icon @name={{state}} />
    </button>
  {{/let}}
</template>
