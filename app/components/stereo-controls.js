export { default } from 'ember-stereo/components/stereo-controls';
