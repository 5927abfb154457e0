import StereoBar from 'ember-stereo/components/stereo-bar';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import findSound from 'ember-stereo/helpers/find-sound';
import Player from '../components/player.gts';

<template>
  <Player @url="/audio/tune.mp3" />
  <Player @url="/audio/segments/index.m3u8" />
  <p id="api">{{if (findSound "/never-loaded.mp3") 6 5}}</p>
  <StereoPlayer @identifier="/audio/ladder.wav" @casting={{false}} />
  <StereoBar @casting={{false}} />
</template>
