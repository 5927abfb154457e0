import { on } from '@ember/modifier';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';

const STREAM = '/audio/live.mp3';
const STATION = { title: 'Loopback Radio', artist: 'Always on the air', artwork: '/station.svg' };
const CONNECTIONS = ['Icecast', 'NativeAudio'];
const TEN_MINUTES = 600_000;

const drop = () => fetch('/control/cut', { method: 'POST', body: JSON.stringify([STREAM]) });

<template>
  <StereoPlayer
    @identifier={{STREAM}}
    @metadata={{STATION}}
    @useConnections={{CONNECTIONS}}
    @timeShift={{TEN_MINUTES}}
    @live={{true}}
    @casting={{false}}
  >
    <div class="extra">
      <p>It keeps ten minutes to rewind, and plays on if its socket is cut.</p>
      <button
        type="button"
        class="drop"
        disabled={{unless (soundIsPlaying STREAM) true}}
        {{on "click" drop}}
      >Drop the stream</button>
    </div>
  </StereoPlayer>
</template>
