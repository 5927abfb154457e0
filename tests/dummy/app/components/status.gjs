import soundErrorDetails from 'ember-stereo/helpers/sound-error-details';
import soundIsBlocked from 'ember-stereo/helpers/sound-is-blocked';
import soundIsErrored from 'ember-stereo/helpers/sound-is-errored';
import soundIsLoading from 'ember-stereo/helpers/sound-is-loading';
import soundIsReconnecting from 'ember-stereo/helpers/sound-is-reconnecting';

<template>
  <p class="status" role="status">
    {{#if (soundIsErrored @url)}}
      <span class="problem">{{soundErrorDetails @url}}</span>
    {{else if (soundIsBlocked @url)}}
      <span class="problem">Tap anywhere to start the sound</span>
    {{else if (soundIsReconnecting @url)}}
      Reconnecting…
    {{else if (soundIsLoading @url)}}
      Loading…
    {{else}}
      {{yield}}
    {{/if}}
  </p>
</template>
