import StereoBar from 'ember-stereo/components/stereo-bar';

<template><StereoBar @shortcuts={{true}} /></template>
