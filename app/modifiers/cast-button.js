export { default } from 'ember-stereo/modifiers/cast-button';
