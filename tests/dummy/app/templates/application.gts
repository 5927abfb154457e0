import { LinkTo } from '@ember/routing';
import StereoBar from 'ember-stereo/components/stereo-bar';
import AccountButton from '../components/account-button';
import TimeSaved from '../components/time-saved';

<template>
  <div class="demo">
    <header class="masthead">
      <span class="brand"><img src="/icon.svg" alt="" />Loopback</span>
      <nav aria-label="Sections">
        <LinkTo @route="index" @current-when="index episode">Episodes</LinkTo>
        <LinkTo @route="station">Station</LinkTo>
        <LinkTo @route="album">Album</LinkTo>
        <LinkTo @route="book">Book</LinkTo>
        <LinkTo @route="kassette" lang="de">Kassette</LinkTo>
      </nav>
      <AccountButton />
    </header>
    <main>{{outlet}}<TimeSaved /></main>
    <footer>The demo of ember-stereo, beside
      <a href="http://localhost:4300">its manual</a>. This project made all the audio.</footer>
    <StereoBar @shortcuts={{true}}><TimeSaved /></StereoBar>
  </div>
</template>
