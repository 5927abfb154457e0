import Player from '../components/player.gts';

<template>
  <Player @url="/audio/tune.mp3" />
  <Player @url="/audio/segments/index.m3u8" />
</template>
