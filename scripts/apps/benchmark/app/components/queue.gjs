import StereoQueue from 'ember-stereo/components/stereo-queue';

<template><StereoQueue /></template>
