import StereoPlayer from 'ember-stereo/components/stereo-player';

const EPISODE = {
  title: 'How sound gets to your ears',
  artist: 'Signal Path',
  album: 'Episode 1',
  artwork: '/episode.svg',
};

<template>
  <StereoPlayer
    @identifier="/audio/episode.mp3"
    @metadata={{EPISODE}}
    @chapters="/audio/chapters.json"
    @transcript="/audio/transcript.vtt"
    @load={{true}}
    @casting={{false}}
  />
</template>
