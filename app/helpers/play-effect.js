export { default } from 'ember-stereo/helpers/play-effect';
