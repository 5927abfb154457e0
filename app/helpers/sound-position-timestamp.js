export { default } from 'ember-stereo/helpers/sound-position-timestamp';
