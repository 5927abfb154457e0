import { on } from '@ember/modifier';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';

const STREAM = '/audio/live.mp3';
const STATION = { title: 'Loopback Radio', artist: 'Always on the air', artwork: '/station.svg' };
const CONNECTIONS = ['Icecast', 'NativeAudio'];
const TEN_MINUTES = 600_000;

const drop = (): Promise<Response> =>
  fetch('/control/cut', { method: 'POST', body: JSON.stringify([STREAM]) });

<template>
  <h1>The station</h1>
  <p class="lead">It keeps ten minutes to rewind, and plays on if its socket is cut.</p>
  <StereoPlayer
    @identifier={{STREAM}}
    @metadata={{STATION}}
    @useConnections={{CONNECTIONS}}
    @timeShift={{TEN_MINUTES}}
    @live={{true}}
  >
    <div class="extra">
      <button
        type="button"
        class="pill drop"
        disabled={{unless (soundIsPlaying STREAM) true}}
        {{on "click" drop}}
      >Drop the stream</button>
    </div>
  </StereoPlayer>
</template>
