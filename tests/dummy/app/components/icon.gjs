import { get } from '@ember/helper';

const PATHS = {
  play: 'M8 5v14l11-7z',
  pause: 'M6 5h4v14H6zm8 0h4v14h-4z',
  loading: 'M12 3a9 9 0 1 0 9 9h-3a6 6 0 1 1-6-6z',
  back: 'M11 6v12l-9-6zm10 0v12l-9-6z',
  ahead: 'M13 6v12l9-6zM3 6v12l9-6z',
  add: 'M11 5h2v6h6v2h-6v6h-2v-6H5v-2h6z',
  remove: 'M5 11h14v2H5z',
  loud: 'M3 9h4l5-5v16l-5-5H3zm12-1a5 5 0 0 1 0 8z',
  muted: 'M3 9h4l5-5v16l-5-5H3zm12 2h7v2h-7z',
};

<template>
  <svg class="icon icon-{{@name}}" viewBox="0 0 24 24" aria-hidden="true"><path
      d={{get PATHS @name}}
    /></svg>
</template>
