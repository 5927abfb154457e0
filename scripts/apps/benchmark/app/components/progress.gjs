import soundProgress from 'ember-stereo/helpers/sound-progress';

<template>
  <ol>
    {{#each @data.urls as |url|}}
      <li>{{@data.onRender (soundProgress url key="percent") url}}</li>
    {{/each}}
  </ol>
</template>
