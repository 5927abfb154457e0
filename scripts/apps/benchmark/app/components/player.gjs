import StereoPlayer from 'ember-stereo/components/stereo-player';

<template>
  <StereoPlayer @identifier={{@data.url}} @transcript={{@data.transcript}} @casting={{false}} />
</template>
