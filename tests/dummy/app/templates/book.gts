import { hash } from '@ember/helper';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import QueueButton from '../components/queue-button';
import { BOOK } from '../data/book';

<template>
  <h1>The book</h1>
  <p class="lead">It is four files, with one timeline, one place and one download.</p>
  <StereoPlayer
    @identifier={{BOOK.name}}
    @metadata={{BOOK.metadata}}
    @parts={{BOOK.parts}}
    @load={{true}}
  >
    <div class="extra">
      <QueueButton
        @identifier={{BOOK.name}}
        @options={{hash metadata=BOOK.metadata parts=BOOK.parts}}
      />
    </div>
  </StereoPlayer>
</template>
