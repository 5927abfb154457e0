export { default } from 'ember-stereo/helpers/sound-now-playing';
