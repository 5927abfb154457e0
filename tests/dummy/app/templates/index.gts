import EpisodeRow from '../components/episode-row';
import { EPISODES } from '../data/episodes';

<template>
  <h1>Signal Path</h1>
  <p class="lead">A show about how sound gets to your ears.</p>
  <ul class="card episodes">
    {{#each EPISODES as |episode|}}
      <EpisodeRow @episode={{episode}} />
    {{/each}}
  </ul>
</template>
