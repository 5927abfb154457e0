export { default } from 'ember-stereo/helpers/toggle-play-sound';
