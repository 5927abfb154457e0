export { default } from 'ember-stereo/helpers/queue-sound';
