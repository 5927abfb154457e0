export { default, numericDuration } from 'ember-stereo/helpers/numeric-duration';
