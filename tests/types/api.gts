// This file is only compiled. Each expected error fails the test if it goes away.
import { on } from '@ember/modifier';
import type { Sound, Stereo } from 'ember-stereo';
import type Hifi from 'ember-stereo/compat/hifi';
import StereoControls from 'ember-stereo/components/stereo-controls';
import type { Words } from 'ember-stereo/components/stereo-player';
import fastforwardSound from 'ember-stereo/helpers/fastforward-sound';
import numericDuration from 'ember-stereo/helpers/numeric-duration';
import playSound from 'ember-stereo/helpers/play-sound';
import seekSound from 'ember-stereo/helpers/seek-sound';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import soundMetadata from 'ember-stereo/helpers/sound-metadata';
import soundPosition from 'ember-stereo/helpers/sound-position';
import soundPositionSlider from 'ember-stereo/modifiers/sound-position-slider';
import stereoVolume from 'ember-stereo/modifiers/stereo-volume';
import type StereoRegistry from 'ember-stereo/template-registry';

export async function script(stereo: Stereo, hifi: Hifi): Promise<Sound | undefined> {
  stereo.on('audio-position-changed', ({ position }) => position.toFixed());
  hifi.on('audio-will-rewind', (sound, { newPosition }) => sound.duration - newPosition);
  stereo.volume = '35';
  // @ts-expect-error -- no such event
  stereo.on('audio-playd', () => {});
  // @ts-expect-error -- not in this event's payload
  stereo.on('audio-played', ({ position }) => position);
  // @ts-expect-error -- an event of the service alone
  stereo.currentSound?.on('pre-load', () => {});
  // @ts-expect-error -- no such option
  await stereo.play('/a.mp3', { silentErrors: true });
  // @ts-expect-error -- not an identifier
  await stereo.play(7);
  return (await stereo.play(['/a.mp3', { url: '/b', mimeType: 'audio/aac' }], { live: false }))
    .sound;
}

export async function episodes(stereo: Stereo): Promise<boolean> {
  stereo.resolveAudio = async (name, { reason }) =>
    reason === 'cast' ? undefined : { url: [name], xhr: { withCredentials: true } };
  // @ts-expect-error -- the address goes in `url`
  stereo.resolveAudio = (name) => name;
  stereo.on('progress-changed', ({ url, progress }) => stereo.setProgress(url, progress));
  stereo.queue.replace(stereo.queue.items, { index: stereo.queue.index });
  await stereo.queue.playNow([{ identifier: 'song:1', options: { remember: false, speed: 2 } }]);
  stereo.selection?.dismiss();
  await stereo.clearListenerData();
  return stereo.allProgress().some(({ url, updatedAt }) => updatedAt > 0 && stereo.queue.has(url));
}

export const byName: StereoRegistry['play-sound'] = playSound;

<template>
  <button type="button" {{on "click" (playSound "/a.mp3" position=5)}}>{{soundMetadata
      "/a.mp3"
      key="title"
    }}</button>
  <button
    type="button"
    {{on "click" (seekSound "/a.mp3" position=5 unit="seconds")}}
  >{{soundIsPlaying undefined}}</button>
  <input type="range" aria-label="Position" {{soundPositionSlider "/a.mp3" load=true}} />
  <div {{stereoVolume}}>{{soundPosition "/a.mp3" format="time"}} {{numericDuration 5}}</div>

  <StereoControls @identifier="/a.mp3" @position={{5}} as |c|>
    <div {{c.region shortcuts=true}}>
      <c.PlayButton class="own">{{c.state}}</c.PlayButton>
      <c.SkipButton @direction="back" />
      <c.Time />
      {{! @glint-expect-error: no such direction }}
      <c.SkipButton @direction="up" />
    </div>
  </StereoControls>

  {{! @glint-expect-error: no such format }}
  {{soundPosition "/a.mp3" format="clock"}}
  {{! @glint-expect-error: no such argument }}
  <button type="button" {{on "click" (fastforwardSound "/a.mp3" by=5)}}>Ahead</button>
  {{! @glint-expect-error: not a function }}
  <div {{soundPositionSlider "/a.mp3" onChangePosition="seek"}}></div>
</template>

// A translation that has only the words of the first release still compiles.
declare const firstWords: Omit<Words, 'download' | 'queue' | 'untitled'>;
export const translation: Words = firstWords;
// @ts-expect-error -- it lacks the words of the transport
export const tooFew: Words = { play: 'Lire' };

// A failure's words may take its code, or only its text as they used to.
export const failures: Partial<Words> = {
  failed: (cause, { code, status }) => `${cause} ${code} ${status?.toFixed()}`,
  failedBriefly: (cause) => translation.failed(cause),
};
