import StereoControls from 'ember-stereo/components/stereo-controls';
import { EPISODES } from '../data/episodes';
import { GERMAN } from '../data/german';

const EPISODE = EPISODES[0]!;
const linkTo = (position: number): string => `/episodes/${EPISODE.id}?at=${position}`;

<template>
  <StereoControls
    @identifier={{EPISODE.name}}
    @metadata={{EPISODE.metadata}}
    @chapters={{EPISODE.chapters}}
    @words={{GERMAN}}
    @shareUrl={{linkTo}}
    as |c|
  >
    <h1 lang="de">Der Kassettenspieler</h1>
    <p class="lead" lang="de">Dieselben Teile, anders angeordnet und auf Deutsch.</p>
    <section class="cassette" lang="de" data-state={{c.state}} {{c.region}}>
      <div class="label">
        <c.Titles class="handwriting" lang="en" />
        <div class="window"><i class="reel"></i><c.Time /><i class="reel"></i></div>
        <c.Timeline />
      </div>
      <c.Status class="notice" />
      <div class="keys">
        <c.SkipButton class="key" @direction="back" />
        <c.PlayButton class="key wide" />
        <c.SkipButton class="key" @direction="forward" />
        <c.SpeedMenu class="key" />
        <c.SleepMenu class="key" />
        <c.DownloadButton class="key" />
        <c.ShareButton class="key" />
        <c.Volume />
      </div>
      <c.Chapters class="inlay" />
    </section>
  </StereoControls>
</template>
